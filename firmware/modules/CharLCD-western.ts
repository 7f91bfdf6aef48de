// What the western ROM holds beyond ASCII.
export { default as table } from "../data/roms/western.txt";
