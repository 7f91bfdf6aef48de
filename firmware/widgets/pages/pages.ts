// Screens that take turns. They are a layer of their own, until a menu calls them as its home screen.
import { refuse, wholeNumber } from "../../support/checks";
import { LONGEST_DELAY, checkLcd } from "../checks";
import { stepWithin } from "../editors/steps";
import { addLayer, removeLayer } from "../layers/changing/changes";
import { checkKeys } from "../layers/changing/options";
import { meaningOf } from "../layers/keys";
import { layersOf, paint, topOf } from "../layers/stack";
import { lapOf } from "../sliding/slide";
import { excessOf, rowsIn, slideRows } from "./rows";
import type { Lcd } from "../../api";
import type { Page, Pages, PagesOptions } from "../../api/dialogs";
import type { Layer } from "../layers/stack";

/** In milliseconds: between two drawings, and for each page. */
const TICK = 400;
const USUAL_STAY = 4000;
/** No more than this counts of the time between two drawings: the pages were covered, or the clock was set. */
const LONGEST_STEP = 1000;

interface Carousel extends Layer {
  screens: readonly Page[];
  settings: PagesOptions;
  index: number;
  /** In milliseconds: when it was last drawn, how long this page has shown, and how long its sliding rows need. */
  drawnAt: number;
  age: number;
  lap: number;
  ticker?: number;
}

function stayOf(carousel: Carousel): number {
  const ms = carousel.settings.ms ?? USUAL_STAY;
  const stay = wholeNumber("ms", Math.ceil(typeof ms == "function" ? ms() : ms), 0, LONGEST_DELAY);
  return stay ? Math.max(stay, carousel.lap) : Infinity;
}

function turn(carousel: Carousel, steps: number): void {
  carousel.index = stepWithin(carousel.index + steps, carousel.screens.length);
  carousel.age = carousel.lap = 0;
  carousel.lent = false;
}

/** Passes over the pages that have nothing to show, going `way`. */
function drawPage(carousel: Carousel, way: number, show: (rows: string[]) => void): void {
  const lcd = carousel.lcd;
  for (let tries = carousel.screens.length; tries--; turn(carousel, way)) {
    const content = carousel.screens[carousel.index]();
    if (content === undefined) return void (carousel.lent = false);
    if (content === null) continue;
    const rows = rowsIn(lcd, content, lcd.rows);
    const excess = Math.max.apply(null, rows.map(excessOf.bind(null, lcd)));
    carousel.lap = excess && lapOf(excess) * TICK;
    return show(excess ? slideRows(lcd, rows, (carousel.age / TICK + 0.5) | 0) : rows);
  }
  show([]);
}

function keepTime(carousel: Carousel): void {
  const now = getTime() * 1000;
  carousel.age += E.clip(now - carousel.drawnAt, 0, LONGEST_STEP);
  carousel.drawnAt = now;
  // A timer may be a hair early by the clock.
  if (carousel.age + 1 >= stayOf(carousel)) turn(carousel, 1);
}

function stopTicker(carousel: Carousel): void {
  if (carousel.ticker) clearTimeout(carousel.ticker);
  carousel.ticker = undefined;
}

/** What the program has drawn over a page stays until the next page. */
function tick(carousel: Carousel, way: number): void {
  stopTicker(carousel);
  if (topOf(carousel.lcd) != carousel) return;
  keepTime(carousel);
  const wait = Math.min(stayOf(carousel) - carousel.age, TICK);
  carousel.ticker = setTimeout(() => {
    carousel.ticker = undefined;
    tick(carousel, 1);
  }, wait);
  if (!carousel.lent) drawPage(carousel, way, paint.bind(null, carousel));
}

function wayOf(key: string): number {
  key = meaningOf(key);
  return key == "down" || key == "right" ? 1 : key == "up" || key == "left" ? -1 : 0;
}

function move(carousel: Carousel, steps: number): void {
  turn(carousel, steps);
  carousel.drawnAt = getTime() * 1000;
  tick(carousel, steps < 0 ? -1 : 1);
}

function leave(carousel: Carousel, then?: () => void): void {
  stopTicker(carousel);
  removeLayer(carousel, then);
}

const carouselMethods = {
  reveal(this: Carousel): void {
    this.drawnAt = getTime() * 1000;
    tick(this, 1);
  },
  hear(this: Carousel, key: string): void {
    const canEnd = this.settings.done || layersOf(this.lcd)[0] != this;
    const meaning = meaningOf(key);
    if (this.lent) move(this, 0);
    else if (canEnd && (meaning == "select" || meaning == "back")) leave(this, this.settings.done);
    else if (wayOf(key) || meaning == "select") move(this, wayOf(key) || 1);
  },
  close(this: Carousel): void {
    leave(this);
  },
};

export function pages(lcd: Lcd, screens: readonly Page[], options?: PagesOptions): Pages {
  const settings = options || {};
  checkLcd(lcd);
  checkKeys(settings.keys);
  if (!(screens instanceof Array) || !screens.length || screens.some((screen) => typeof screen != "function"))
    refuse("pages", "a list of functions", screens);
  const below = topOf(lcd);
  const keys = settings.keys || (below && below.keys);
  const carousel = Object.create(carouselMethods) as Carousel;
  Object.assign(carousel, { lcd, keys, words: below && below.words, screens, settings, index: 0, age: 0, lap: 0 });
  stayOf(carousel);
  const older = (layersOf(lcd) as Carousel[]).find((layer) => layer.screens);
  // They never cover a dialog.
  addLayer(carousel, below && below.hold && layersOf(lcd).find((layer) => layer.hold));
  if (older) older.close();
  carousel.reveal();

  function drawAsHome(way: number): void {
    leave(carousel);
    keepTime(carousel);
    drawPage(carousel, way, (rows) => lcd.show(rows));
  }

  const handle = (() => drawAsHome(1)) as Pages & Pick<Layer, "hear">;
  handle.move = (steps) => move(carousel, wholeNumber("pages", steps, -1e6, 1e6));
  handle.close = () => leave(carousel);
  // A menu offers its keys here first.
  handle.hear = (key) => {
    const way = settings.keys ? wayOf(key) : 0;
    if (!way) return false;
    move(carousel, way);
    drawAsHome(way);
    return true;
  };
  return handle;
}
