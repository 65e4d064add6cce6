import { coerceDate } from "ensurekit";
import { calls } from "../harness.js";

const utc = (text) => new Date(text);

export default () => ({
  "coerce to a date": calls(coerceDate, [
    [5, new Date(5)],
    ["2024-03-05", utc("2024-03-05T00:00Z")],
    ["2024-03-05T10:00", utc("2024-03-05T10:00Z")],
    ["2024-03-05T10:00:00+01:00", utc("2024-03-05T09:00Z")],
    ["0001-01-01", utc("0001-01-01T00:00Z")],
    ...["2024-02-30", "5 March 2024", "1700000000", "", true, [5], NaN, 1e16, new Date(NaN)].map(
      (value) => [value, null],
    ),
  ]),
});
