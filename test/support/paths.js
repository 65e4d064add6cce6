import { entries } from "../../scripts/entries.js";

export const ENTRIES = entries();

/** The names of the type folders. */
export const TYPES = ENTRIES.filter(({ path }) => path.endsWith("/coerce")).map(
  ({ path }) => path.split("/")[0],
);

/** Each deep import by its path, as ESM. */
export const verbs = Object.fromEntries(
  await Promise.all(
    ENTRIES.map(async ({ path }) => [path, (await import(`ensurekit/${path}`)).default]),
  ),
);
