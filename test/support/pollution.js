/*
 * Puts each word of the source on `Object.prototype` in turn, as a package with a prototype pollution
 * bug may, and prints the keys that change a form's value, show a secret or get into generated code.
 */
import { readFileSync } from "node:fs";
import * as kit from "ensurekit";
import { modules } from "../../scripts/entries.js";

const { arrayOf, check, compile, ensureInteger, ensureString, oneOf, optional, shape, union } = kit;
const { parseForm, parseInteger, parseString, parseUrl, recordOf, refine, transform, tuple } = kit;

const SECRET = "hunter2";
const MARK = "§";

const source = modules()
  .map((path) => readFileSync(new URL(`../../src/${path}.ts`, import.meta.url), "utf8"))
  .join("");
const keys = new Set(source.match(/(?<=\.)[a-z]\w*|\b[a-z]\w*(?=\??:)|(?<=")~[\w.]+/g));

/** An action may throw on a polluted prototype. It must not return a wrong value. */
function attempt(action) {
  try {
    return action();
  } catch {}
}

const FORM = "user=ada&ids=1&ids=2&to.city=Oslo&rows[0].n=3&rows[1].n=4&by.a=5";
const FORM_VALUE = `{"user":"ada","ids":[1,2],"to":{"city":"Oslo"},"rows":[{"n":3},{"n":4}],"by":{"a":5}}`;

function changesForm() {
  const read = parseForm(
    shape({
      user: parseString,
      ids: arrayOf(parseInteger),
      to: optional(shape({ city: parseString })),
      rows: arrayOf(shape({ n: parseInteger })),
      by: recordOf(parseInteger),
    }),
  );
  const value = read(new URLSearchParams(FORM));
  return () => JSON.stringify(value) !== FORM_VALUE;
}

function showsSecret() {
  const secret = ensureString.with({ redact: true, minLength: 20 });
  const list = arrayOf(optional(secret), { minLength: 2, errorMessage: "%v" });
  const found = [
    [secret, SECRET],
    [shape({ a: secret }), { a: SECRET }],
    [shape({ a: ensureInteger }, { redact: true }), { a: SECRET }],
    [shape({ a: list }), { a: [SECRET] }],
    [union(ensureInteger, secret), SECRET],
    [kit.pipe(ensureString.with({ redact: true }), ensureInteger), SECRET],
    [transform(ensureString.with({ redact: true }), BigInt), SECRET],
    [refine(ensureString.with({ redact: true }), () => false), SECRET],
    [kit.lazy(() => list), [SECRET]],
    [parseForm(shape({ a: secret })), { a: SECRET }],
    [shape({ a: parseUrl }), { a: `ftp://ada:${SECRET}@example.com` }],
    [arrayOf(parseUrl, { minLength: 2, errorMessage: "%v" }), [`ftp://ada:${SECRET}@example.com`]],
  ].map(([schema, value]) =>
    attempt(() => check(value, schema).issues.map(({ message }) => message)),
  );
  return () => found.join().includes(SECRET);
}

function entersCode() {
  const member = (tag) => shape({ tag: oneOf([tag]), n: ensureInteger.with({ min: 1 }) });
  const schema = shape({
    a: optional(ensureString),
    b: arrayOf(union(member("x"), member("y"))),
    c: union(ensureString, tuple([kit.ensureDate]), recordOf(ensureInteger)),
    d: transform(refine(ensureString, Boolean), String),
  });
  let code = "";
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct: (_, args) => ((code += args.join()), new original(...args)),
  });
  attempt(() => compile(schema));
  globalThis.Function = original;
  return () => (code ? code.includes(MARK) : undefined);
}

const PROBES = { changesForm, showsSecret, entersCode };
const faults = new Set();
for (const key of keys) {
  if (key in Object.prototype) continue;
  for (const planted of [MARK, { a: MARK }]) {
    Object.prototype[key] = planted;
    const verdicts = Object.values(PROBES).map(attempt);
    delete Object.prototype[key];
    for (const [index, name] of Object.keys(PROBES).entries())
      if (verdicts[index]?.()) faults.add(`${key} ${name}`);
  }
}
const unpolluted = Object.values(PROBES).map((probe) => probe()());
console.log(JSON.stringify({ keys: keys.size, unpolluted, faults: [...faults] }));
