// 40x4 and split 16x1 panels.
export * from "../screen/layout";
