// The wires as text.
import { drawTable } from "../render/table";
import { isOnBoard } from "./circuit";
import { sourceTitle, unfedTitle } from "./plan";
import type { Component, Part } from "./circuit";
import type { Plan } from "./plan";

function inWords(component: Component): string {
  switch (component.kind) {
    case "shifter":
      return "level shifter";
    case "resistor":
    case "capacitor":
      return component.value;
    case "resistor to":
    case "capacitor to":
      return `a branch of ${component.value} to ${component.leg}`;
    case "potentiometer":
      return `${component.value} potentiometer: far end to ${component.leg}, wiper onwards`;
    case "PNP follower":
      return `base of a PNP transistor: collector to ${component.leg}, emitter onwards`;
    default:
      return `base of ${component.kind === "NPN" ? "an NPN" : "a PNP"} transistor: emitter to ${component.leg}, collector onwards`;
  }
}

function tableOf(plan: Plan, part: Part): string {
  const rows = part.leads.map((lead) => [
    `${lead.number === undefined ? "" : `${String(lead.number).padStart(2)} `}${lead.name}`,
    lead.from ? sourceTitle(plan, lead.from) : unfedTitle(lead, part),
    (lead.through ?? []).map(inWords).join(", then "),
  ]);
  const hasComponents = rows.some(([, , through]) => through);
  const source = part.leads.every(({ from = "" }) => isOnBoard(from)) ? `From the ${plan.board}` : "From";
  return drawTable([[part.title, source, hasComponents ? "Through" : ""], ...rows]);
}

export function wiringTable(plan: Plan): string {
  const notes = plan.notes.map((note) => `- ${note}`).join("\n");
  return [...plan.parts.map((part) => tableOf(plan, part)), notes].filter(Boolean).join("\n\n");
}
