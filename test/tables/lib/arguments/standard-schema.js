import { defineType, ensureInteger, parseDate, parseNumber } from "ensurekit";

export default () => ({
  "every function is a Standard Schema": [
    [() => ensureInteger["~standard"].validate("1"), { value: 1 }],
    [() => parseDate["~standard"].validate("a").issues[0].code, "type"],
    [
      () =>
        parseNumber
          .with({ min: 5 })
          ["~standard"].validate("1.234", { libraryOptions: { locale: "de" } }),
      { value: 1234 },
    ],
    [
      () => defineType({ name: "one", is: (value) => value === 1 }).ensure["~standard"].vendor,
      "ensurekit",
    ],
  ],
});
