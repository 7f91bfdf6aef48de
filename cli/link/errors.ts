/** The board, or the way to it, failed. The message is one line, and ends with what to do. */
export class BoardError extends Error {}
