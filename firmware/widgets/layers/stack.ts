// One owner of the glass and the keys: each display has a stack of layers, of which the top one draws and hears.
import { rouse } from "../../screen/content";
import { CLOSED, SHOWN } from "../../screen/events";
import { watch } from "../../screen/watching";
import type { Lcd } from "../../api";
import type { KeySource, Words } from "../../api/menu";

export interface Layer {
  readonly lcd: Lcd;
  readonly keys?: KeySource;
  readonly words?: Words;
  /** Draws it as it was, now that it is the top one again. */
  reveal(): void;
  /** A key on a dark glass only wakes that, and comes as "". */
  hear?(key: string, turn?: number, streak?: number): void;
  close(): void;
  /** Only a dialog has this: it keeps the program off the glass. */
  readonly hold?: (lcd: Lcd) => Hold;
  /** The program has drawn over it. */
  lent?: boolean;
  /** One of its actions is running, or a layer that the action added is still up. */
  acting?: boolean;
  /** It has heard a key since it came to the top, so a key that repeats was pressed for it. */
  addressed?: boolean;
  listener?: (key: string, turn?: number, streak?: number) => void;
}

export interface Hold {
  /** The `show` that reaches the glass. */
  readonly ownShow: Lcd["show"];
  /** Gives the program its methods back. */
  release(): void;
  /** Does what the program asked for meanwhile: with `fromBefore`, on the glass as it was. */
  catchUp(fromBefore: boolean): void;
}

interface Layered extends Lcd {
  layers?: Layer[];
  held?: Hold;
  unwatchLayers?: () => void;
}

export function layersOf(lcd: Lcd): Layer[] {
  return (lcd as Layered).layers || [];
}

export function topOf(lcd: Lcd): Layer | undefined {
  return layersOf(lcd).slice(-1)[0];
}

/** Whether all that lies over a layer has lent the glass out. With no layer, whether the program may draw. */
export function isUncovered(lcd: Lcd, layer?: Layer): boolean {
  const layers = layersOf(lcd);
  return layers.slice(layers.indexOf(layer!) + 1).every((above) => above.lent);
}

export function paint(layer: Layer, rows: Parameters<Lcd["show"]>[0]): void {
  const lcd: Layered = layer.lcd;
  if (!isUncovered(lcd, layer)) return;
  (lcd.held ? lcd.held.ownShow : lcd.show).call(lcd, rows);
  layer.lent = false;
}

/** One listener serves all the layers on a source, since keys that are already queued go to the listener they found. */
function passKey(lcd: Lcd, keys: KeySource, key: string, turn?: number, streak?: number): void {
  const top = topOf(lcd);
  if (!top) return;
  if (rouse(lcd)) key = "";
  if (top.keys != keys || (streak && !turn && !top.addressed)) return;
  top.addressed = true;
  top.hear!(key, turn, streak);
}

function onScreenEvent(lcd: Layered, event: number): void {
  if (event == SHOWN && lcd.layers![0]) topOf(lcd)!.lent = true;
  if (event != CLOSED) return;
  lcd.held = void lcd.held?.release();
  // From the bottom, so that none is revealed.
  lcd.layers!.forEach((layer) => layer.close());
}

/** The program is held off the glass for as long as a dialog is on top. */
function settle(lcd: Layered): void {
  const top = topOf(lcd);
  const held = lcd.held;
  if (top) top.addressed = false;
  if (top && top.hold) lcd.held ||= top.hold(lcd);
  else if (held) {
    lcd.held = void held.release();
    held.catchUp(!top || !!top.lent);
  }
}

function sharerOf(layer: Layer): Layer | undefined {
  return layersOf(layer.lcd).find((other) => other.keys == layer.keys);
}

/** Puts a layer on top, or just under another. It is not drawn yet. */
export function addLayer(layer: Layer, under?: Layer): void {
  const lcd: Layered = layer.lcd;
  const layers = layersOf(lcd).slice();
  const keys = layer.keys;
  const sharer = sharerOf(layer);
  if (keys && sharer) layer.listener = sharer.listener;
  else if (keys) keys.on("key", (layer.listener = passKey.bind(null, lcd, keys)));
  layers.splice(under ? layers.indexOf(under) : layers.length, 0, layer);
  lcd.layers = layers;
  lcd.unwatchLayers ||= watch(lcd, onScreenEvent.bind(null, lcd));
  settle(lcd);
  layer.lent = false;
}

function revealTop(lcd: Layered): void {
  settle(lcd);
  if (lcd.layers![0]) topOf(lcd)!.reveal();
  else lcd.unwatchLayers = void lcd.unwatchLayers?.();
}

/** `then` runs before the one below is drawn, so that a layer which it adds follows with no flicker. */
export function removeLayer(layer: Layer, then?: () => void): void {
  const lcd: Layered = layer.lcd;
  const wasTop = topOf(lcd) == layer;
  if (!lcd.layers!.includes(layer)) return;
  lcd.layers = lcd.layers!.filter((other) => other != layer);
  if (layer.keys && !sharerOf(layer)) layer.keys.removeListener("key", layer.listener!);
  // Only a dialog gives back what the program had drawn.
  if (wasTop && !layer.hold && lcd.layers[0]) topOf(lcd)!.lent = false;
  try {
    if (then) then();
  } catch (error) {
    // Not `finally`, where Espruino loses the error if drawing catches another.
    if (wasTop) revealTop(lcd);
    throw error;
  }
  if (wasTop) revealTop(lcd);
}
