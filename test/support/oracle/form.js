/* What `parseForm` makes of entries, for a shape whose fields are leaves, lists of them, or shapes of them. */
import { Unsettled } from "./verdicts.js";

/** The nested data, and the fields that are in doubt. */
export function nestedForm(fields, input) {
  const entries = input instanceof URLSearchParams ? [...input] : Object.entries(input);
  if (entries.some(([, value]) => typeof value !== "string")) throw new Unsettled("no form");
  const data = {};
  const doubts = [];
  for (const key of new Set(entries.map(([name]) => name.split(/[.[]/)[0]))) {
    if (!Object.hasOwn(fields, key)) continue;
    const own = entries
      .filter(([name]) => name === key || name === `${key}[]`)
      .map(([, value]) => value);
    const below = entries.flatMap(([name, value]) => {
      const [, head, next] = /^(\w+)[.[](\w+)\]?$/.exec(name) ?? [];
      return head === key ? [[next, value]] : [];
    });
    if (new Set(below.map(([next]) => next)).size < below.length)
      throw new Unsettled("a doubt further down");
    const isList = fields[key].name === "arrayOf";
    if ((own.length && below.length) || (own.length > 1 && !isList)) doubts.push(key);
    else if (own.length) data[key] = isList ? own : own[0];
    else if (isList && below.every(([next]) => /^\d+$/.test(next)))
      data[key] = below.sort(([a], [b]) => a - b).map(([, value]) => value);
    // A group of these forms may be left out, and so is missing where all its inputs are blank.
    else if (fields[key].name !== "shape" || below.some(([, value]) => value.trim()))
      data[key] = Object.fromEntries(below);
  }
  return { data, doubts };
}
