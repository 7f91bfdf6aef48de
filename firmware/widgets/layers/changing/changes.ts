// Layers come and go.
import { watch } from "../../../screen/watching";
import { layersOf, onScreenEvent, passKey, topOf } from "../stack";
import type { Layer, Layered } from "../stack";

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
