// Cursor, backlight, scrolling and custom characters, and what later modules share with those.
export * from "../support/choices";
export * from "../controller/operations";
export * from "../screen/cursor";
export * from "../screen/extras";
export * from "../screen/watching";
