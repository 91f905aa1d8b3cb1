/** The most bytes in a BLT file, or in saved minutes. */
export const BLT_LIMIT = 200 * 1024 * 1024;
