// One owner of the glass and the keys: each display has a stack of layers, of which the top one draws and hears.
import { rouse } from "../../screen/content";
import { CLOSED, SHOWN } from "../../screen/events";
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

export interface Layered extends Lcd {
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
export function passKey(lcd: Lcd, keys: KeySource, key: string, turn?: number, streak?: number): void {
  const top = topOf(lcd);
  if (!top) return;
  if (rouse(lcd)) key = "";
  if (top.keys != keys || (streak && !turn && !top.addressed)) return;
  top.addressed = true;
  top.hear!(key, turn, streak);
}

export function onScreenEvent(lcd: Layered, event: number): void {
  if (event == SHOWN && lcd.layers![0]) topOf(lcd)!.lent = true;
  if (event != CLOSED) return;
  lcd.held = void lcd.held?.release();
  // From the bottom, so that none is revealed.
  lcd.layers!.forEach((layer) => layer.close());
}
