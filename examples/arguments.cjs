const coerceInteger = require("ensurekit/integer/coerce");
const ensureNaturalNumber = require("ensurekit/natural-number/ensure");
const ensureString = require("ensurekit/string/ensure");

function readLines(path, options = {}) {
  return {
    path: ensureString(path, { errorMessage: "%v is not a path" }),
    min: ensureNaturalNumber(options.min, { default: 0 }),
    max: coerceInteger(options.max),
  };
}

for (const args of [
  ["notes.txt"],
  ["notes.txt", { min: "2", max: 12.95 }],
  [null],
  ["notes.txt", { min: -1 }],
]) {
  try {
    console.log(readLines(...args));
  } catch (error) {
    console.log(String(error));
  }
}
