import { load, useOtherTypes, varied } from "../support.js";

function parser(type) {
  useOtherTypes("ensurekit");
  for (const other of ["boolean", "integer", "url", "string", "number", "date"]) {
    for (let round = 0; round < 500; round++)
      load("ensurekit", `${other}/parse`)(round % 2 ? "1" : "a b", { fallback: null });
  }
  return load("ensurekit", `${type}/parse`);
}

/** Flat strings, as those from a file or a socket are. */
const flat = (texts) => JSON.parse(JSON.stringify(texts));

export default {
  "parseNumber of text such as 1234.5": {
    inputs: () => flat(varied([(index) => `${1000 + index}.${index % 10}`])),
    subjects: { ensurekit: () => parser("number"), "Number()": () => (text) => Number(text) },
  },
  "parseDate of an ISO date-time": {
    inputs: () =>
      flat(
        varied([
          (index) => new Date(1.7e12 + index * 987_654_321).toISOString(),
          (index) =>
            new Date(1.7e12 + index * 987_654_000).toISOString().replace(".000Z", "+01:00"),
        ]),
      ),
    subjects: { ensurekit: () => parser("date"), "new Date()": () => (text) => new Date(text) },
  },
};
