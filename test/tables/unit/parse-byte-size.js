import { parseByteSize } from "ensurekit";
import { calls, mistaken, reads, refused } from "../harness.js";

export default () => ({
  parseByteSize: [
    ...reads(parseByteSize, 10_000_000, [
      "10MB",
      "10 mb",
      "10M",
      "10 megabytes",
      "0.01GB",
      "1e7",
      "10 000 000 B",
      10_000_000,
    ]),
    ...calls(parseByteSize, [
      ["10MB", { binary: true }, 10_485_760],
      ["1.5 GiB", 1_610_612_736],
      ["250Mi", 262_144_000],
      ["1 kibibyte", 1024],
      ["1.1KiB", 1126],
      ["1.1 kB", 1100],
      ["512", 512],
      ["512", { unit: "MiB" }, 536_870_912],
      [1.5, { unit: "kB" }, 1500],
      ["1,5 kB", { locale: "de" }, 1500],
      ["2kB", { max: 1024 }, refused("range")],
      ["10PB", refused("range")],
      ["1,024 kB", refused("ambiguous")],
      ["1.024", refused("ambiguous")],
      ["1", { unit: "bits" }, mistaken(/^unit/)],
    ]),
    ...reads(parseByteSize, refused("type"), [
      "MB",
      "1.5",
      "1.5 B",
      "0.0001kB",
      "-1MB",
      "10 Mbit",
      "1MB 1kB",
      -1,
      1.5,
      true,
    ]),
  ],
  "a lone m, g or t is no size until binary is set": [
    ...reads(parseByteSize, refused("ambiguous", /binary/), ["512m", "2g", "1 t", "0.5g"]),
    [() => parseByteSize("2g", { binary: true }), 2 ** 31],
    ...reads(parseByteSize, 2e9, ["2G", "2gb"]),
    [() => parseByteSize("2g", { binary: false }), 2e9],
  ],
});
