export { buttons } from "../input/buttons";
export { encoder } from "../input/encoder";
export { keypad } from "../input/keypad";
export { ladder } from "../input/ladder";
export { merge } from "../input/merge";
