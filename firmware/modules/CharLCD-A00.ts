// What the A00 ROM holds beyond ASCII.
export { default as table } from "../data/roms/A00.txt";
