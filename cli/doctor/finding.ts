export interface Finding {
  level: "ok" | "warning" | "problem";
  text: string;
}
