// How each kind of glass looks.

export interface Colours {
  ink: string;
  /** A dot that is off. */
  dot: string;
  ground: string;
  /** An OLED: the dots give their own light. */
  glows?: boolean;
}

export const BLACK_ON_GREEN = { ink: "#1b2410", dot: "#93b434", ground: "#9fc23a" };
export const WHITE_ON_BLUE = { ink: "#eef4ff", dot: "#1d3fc4", ground: "#2650e0" };
export const BLUE_ON_BLACK = { ink: "#4aa8ff", dot: "#0d1220", ground: "#05070d" };

export const BLACK_ON_GREY = { ink: "#15191a", dot: "#b4bdb2", ground: "#bfc8bd" };
/** It takes the colour of its backlight. */
export const BLACK_ON_WHITE = { ink: "#14161c", dot: "#ececec", ground: "#fafafa" };
export const YELLOW_OLED = { ink: "#ffd83a", dot: "#15140e", ground: "#060605", glows: true };
