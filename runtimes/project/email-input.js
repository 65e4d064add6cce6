/* `isEmail` beside the browser's own `<input type="email">`. */
import { isEmail } from "ensurekit";
import { FORMATS } from "./tables/fixtures.js";

const PIECES = ["a", "1", ".", "-", "@", "_", "b".repeat(62)];
const ASCII = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

function joinings(count) {
  return count ? joinings(count - 1).flatMap((text) => PIECES.map((piece) => text + piece)) : [""];
}

/** None is empty or has white space around it, which the input takes out before it judges. */
function texts() {
  const [, good, bad] = FORMATS.find(([format]) => format === isEmail);
  return [
    ...good,
    ...bad,
    ...ASCII.flatMap((mark) => [`${mark}@b`, `a${mark}a@b`, `a@${mark}`, `a@b${mark}c`]),
    ...[1, 2, 3, 4].flatMap(joinings).flatMap((text) => [text, `a@${text}`]),
  ];
}

export function compareWithInput() {
  const input = Object.assign(document.createElement("input"), { type: "email" });
  const all = texts();
  const failures = all
    .filter((text) => Object.assign(input, { value: text }).checkValidity() !== isEmail(text))
    .map((text) => `isEmail and <input type="email"> differ on ${text}`);
  return { rows: all.length, failures };
}
