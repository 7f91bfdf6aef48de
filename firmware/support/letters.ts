/** More bytes than this cannot matter to one row, even of joined emoji. */
export const MOST_BYTES = 400;
