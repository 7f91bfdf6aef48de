export { date } from "../widgets/fields/date";
export { duration } from "../widgets/fields/duration";
export { ip } from "../widgets/fields/ip";
export { list } from "../widgets/fields/list";
export { time } from "../widgets/fields/time";
export { weekdays } from "../widgets/fields/weekdays";
