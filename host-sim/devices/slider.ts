/** A value of an attached part that a person can set, as on the live page. */
export interface Slider {
  name: string;
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  value: number;
  set(value: number): void;
}

export type Scale = Pick<Slider, "unit" | "min" | "max" | "step">;

export function sliderFor<Name extends string>(
  part: Record<Name, number>,
  property: Name,
  label: string,
  scale: Scale,
): Slider {
  return { ...scale, name: label, label, value: part[property], set: (value) => void (part[property] = value) };
}
