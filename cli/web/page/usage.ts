// The gauges: Storage, RAM and its curve, and the longest tasks.
import { clockFace, create, element, listView, setNotice, setText } from "./dom.js";
import type { UsageState } from "../state";

const number = (value: number): string => value.toLocaleString("en");

function showGauge(id: string, used: number, total: number, unit: string): void {
  element<HTMLMeterElement>(id).value = used / total;
  setText(element(`${id}-figure`), `${number(used)} of ${number(total)} ${unit}`);
}

/** It is drawn from no blocks up to a little over the most, so that a slow leak shows and noise does not. */
function showCurve(curve: UsageState["curve"]): void {
  const end = curve.at(-1)?.[0] || 1;
  const top = 1.2 * Math.max(1, ...curve.map(([, blocks]) => blocks));
  const points = curve.map(([seconds, blocks]) => `${(100 * seconds) / end},${100 - (100 * blocks) / top}`);
  element("curve").setAttribute("points", points.join(" "));
}

const showTasks = listView<UsageState["tasks"][number] & { longestOfAll: number }>(
  element("tasks"),
  ({ at }) => at,
  ({ at }) => {
    const [bar, figure] = [create("meter", { ariaLabel: at }), create("span")];
    return [
      create("div", { className: "gauge" }, create("span", {}, at), bar, figure),
      ({ count, longestMs, longestOfAll }) => {
        bar.value = longestMs / (longestOfAll || 1);
        setText(figure, `${longestMs.toFixed(1)} ms, ${count === 1 ? "once" : `longest of ${number(count)}`}`);
      },
    ];
  },
);

export function showUsage({ storage, ram, curve, tasks, warnings }: UsageState, seconds: number): void {
  showGauge("storage", storage.used, storage.total, "bytes");
  showGauge("ram", ram.used, ram.total, "blocks");
  showCurve(curve);
  setText(element("peak"), `RAM from 0:00 to ${clockFace(seconds)}. The peak is ${number(ram.peak)} blocks.`);
  element("longest").hidden = !tasks.length;
  showTasks(tasks.map((task) => ({ ...task, longestOfAll: tasks[0].longestMs })));
  setNotice(element("strain"), warnings.join("\n"));
}
