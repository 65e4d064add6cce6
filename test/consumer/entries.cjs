const assert = require("node:assert/strict");

const { entries, hidden } = JSON.parse(process.argv[2]);

async function main() {
  const roots = [require("ensurekit"), await import("ensurekit")];
  const inRoot = entries.filter(({ path }) => !path.startsWith("testing/"));
  for (const root of roots)
    assert.deepEqual(new Set(Object.keys(root)), new Set(inRoot.map(({ name }) => name)));

  for (const { path, name } of entries) {
    for (const specifier of [`ensurekit/${path}`, `ensurekit/${path}.js`]) {
      const required = require(specifier);
      const imported = await import(specifier);
      const isTable = name === "builtinTags" || name === "plainMessages";
      assert.equal(typeof required, isTable ? "object" : "function", specifier);
      assert.equal(typeof imported.default, typeof required, specifier);
      assert.ok(required[name] === required && required.default === required, specifier);
      assert.deepEqual({ ...imported }, { [name]: imported.default, default: imported.default });
      if (!path.startsWith("testing/"))
        assert.ok(roots[0][name] === required && roots[1][name] === imported.default, specifier);
    }
  }

  const notExported = { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" };
  for (const specifier of hidden.flatMap((path) => [`ensurekit/${path}`, `ensurekit/${path}.js`])) {
    assert.throws(() => require(specifier), notExported, specifier);
    await assert.rejects(import(specifier), notExported, specifier);
  }
  console.log(`${entries.length} entries`);
}

void main();
