const kit = require("ensurekit");

test("a name of the root can be spied on, and restored", () => {
  const spy = jest.spyOn(kit, "isEmail").mockReturnValue(true);
  expect(kit.isEmail("nope")).toBe(true);
  spy.mockRestore();
  expect(kit.isEmail("nope")).toBe(false);
});
