export { connect, connectI2C, connectSPI } from "../connect/by-hand";
export { open } from "../connect/open";
export { complete } from "../screen/methods";
