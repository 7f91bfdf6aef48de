/** Looked up once, which saves time and Storage at each use. */
export const stringOf = E.toString;
