import { parseDuration } from "ensurekit";
import { reads, refused } from "../harness.js";

export default () => ({
  "a number of an ISO duration has one decimal mark at most": [
    ...reads(parseDuration, refused("type", /separator is out of place/), [
      "P1,234,567D",
      "P1.234.567W",
      "PT1,234,5S",
      "PT1.234,5H",
    ]),
    ...reads(parseDuration, 1234, ["PT1,234S", "PT1.234S"]),
  ],
});
