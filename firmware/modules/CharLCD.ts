export { connect, connectI2C, connectSPI } from "../connect/by-hand";
export { open } from "../connect/open";
export { completeReads } from "../connect/routes";
export { complete } from "../screen/methods";
