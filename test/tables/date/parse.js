import { parseDate } from "ensurekit";
import { reads, refused } from "../harness.js";

export default () => ({
  "-00:00 before a zone in brackets is read like Z": [
    ...reads(parseDate, new Date("2022-07-08T00:14:07Z"), [
      "2022-07-08T00:14:07-00:00[Europe/London]",
      "2022-07-08T00:14:07-00[Europe/London]",
    ]),
    [() => parseDate("2022-07-08T00:14:07+00:00[Europe/London]"), refused("ambiguous")],
  ],
});
