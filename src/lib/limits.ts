/** Items drawn from an iterator, an array-like or a sparse array, unless `maxLength` is given. */
export const MAX_ITEMS = 10_000_000;
/** Milliseconds from 1970, either way, that a date can hold. */
export const MAX_TIME = 8.64e15;
export const MAX_DEPTH = 500;
export const MAX_ISSUES = 100;
/** Characters in the text of a number, a boolean or a date. */
export const MAX_TEXT = 1_000;
export const MAX_BIG_INT_TEXT = 10_000;
