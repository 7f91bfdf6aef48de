// What the A02 ROM holds beyond ASCII.
export { default as table } from "../data/roms/A02.txt";
