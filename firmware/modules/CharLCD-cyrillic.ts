// What the cyrillic ROM holds beyond ASCII.
export { default as table } from "../data/roms/cyrillic.txt";
