test("a program written for type", function () {
  expect(require("./program")).toBe(process.env.EXPECTED);
});
