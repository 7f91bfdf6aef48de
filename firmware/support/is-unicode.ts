/** Whether a string counts characters rather than bytes. A build that cannot tell loses only time by assuming so. */
export const isUnicode = E.isUTF8 || Boolean;
