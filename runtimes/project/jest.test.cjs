const { writeFileSync } = require("node:fs");
const { report } = require("./report.cjs");

test("the behaviour tables", () => {
  // Jest runs tests in a realm of their own. What Node.js's modules make belongs to the outer one.
  const result = report(require("node:vm").runInThisContext("globalThis"));
  writeFileSync("jest.json", JSON.stringify(result));
  expect(result.failures).toEqual([]);
});
