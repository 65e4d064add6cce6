/*
 * The tables in this folder run under node:test, and also in other runtimes and a browser, so they
 * use nothing but the language and the package. A row is `[action, expected]`.
 */

class Expectation {
  constructor(test) {
    this.test = test;
  }
}

/** Text that two values share only if they are alike, down to -0, holes and the order of keys. */
export function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof URL) return `URL(${value.href})`;
  const tag = {}.toString.call(value).slice(8, -1);
  if (tag === "RegExp") return `RegExp(${value})`;
  if (tag === "Error") return `${value.name}(${show(value.message)}, ${show({ ...value })})`;
  // The bytes of a file can only be read asynchronously.
  if (tag === "File" || tag === "Blob")
    return `${tag}${show([value.name, value.type, value.size])}`;
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name}${show([...value])}`;
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  const kind = Array.isArray(value)
    ? `Array(${value.length})`
    : Object.getPrototypeOf(value)?.constructor.name;
  return `${kind} { ${entries.join(", ")} }`;
}

function fits(text, expected) {
  return (
    expected === undefined ||
    (typeof expected === "string" ? text === expected : expected.test(text))
  );
}

/** The action throws for a bad value. `issues` lists each as `code` or `code@path`. */
export function refused(issues, message) {
  return new Expectation((error) => {
    const found = error.issues?.map(({ code, path }) =>
      path.length ? `${code}@${path.join(".")}` : code,
    );
    return (
      error instanceof TypeError && found?.join(" ") === issues && fits(error.message, message)
    );
  });
}

/** The action throws for a mistake of the programmer's. */
export function mistaken(message) {
  return new Expectation(
    (error) => error instanceof TypeError && !("issues" in error) && fits(error.message, message),
  );
}

/** The error that an action throws. */
export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

/** Rows that call one function: each case is `[...arguments, expected]`. */
export function calls(action, cases) {
  return cases.map((row) => [
    () => action(...row.slice(0, -1)),
    row.at(-1),
    show(row.slice(0, -1)),
  ]);
}

/** What is wrong with a row, or `undefined`. */
function judge([action, expected, label = String(action)]) {
  try {
    const actual = show(action());
    if (expected instanceof Expectation) return `${label} gave ${actual}, and should throw`;
    if (actual !== show(expected)) return `${label} gave ${actual}, not ${show(expected)}`;
  } catch (error) {
    if (!(expected instanceof Expectation && expected.test(error))) {
      return `${label} threw ${String(error)} ${JSON.stringify(error.issues)}`;
    }
  }
}

export function failuresOf(rows) {
  return rows.map(judge).filter(Boolean);
}

/** Rows in which each of the values, with the same options, gives the same result. */
export function reads(action, expected, values, options) {
  return calls(
    action,
    values.map((value) => [value, options, expected]),
  );
}

/** Returns a function that makes the row in which a schema's `is` accepts `good` and rejects `bad`. */
export function guardRowWith(prepare) {
  return (schema, good, bad) => [
    () => [good, bad].map((values) => values.map(prepare(schema).is)),
    [good.map(() => true), bad.map(() => false)],
    show([good, bad]),
  ];
}

/** Makes an object of `[title, rows]` pairs. It throws for a repeated title, which would drop a table. */
export function byTitle(pairs) {
  const tables = {};
  for (const [title, rows] of pairs) {
    if (Object.hasOwn(tables, title)) throw new Error(`Two tables have the title "${title}"`);
    tables[title] = rows;
  }
  return tables;
}

/** Tables of `rowsFor(prepare)`, on schemas as they are built, and compiled. */
export function plainAndCompiled(compile, rowsFor) {
  return Object.fromEntries(
    [
      ["schema", (schema) => schema],
      ["compiled schema", compile],
    ].flatMap(([prefix, prepare]) =>
      Object.entries(rowsFor(prepare)).map(([title, rows]) => [`${prefix}: ${title}`, rows]),
    ),
  );
}

export const SECRET = "hunter2";

/** Whether the secret is in any text that can be got out of the error for a bad value. */
export function leaks(action) {
  const error = caught(action);
  if (!error.issues) throw error;
  return JSON.stringify([error.message, error.stack, error.issues, error.cause]).includes(SECRET);
}

/** A function that counts its calls. */
export function counted(action) {
  const wrapper = (...args) => {
    wrapper.calls++;
    return action(...args);
  };
  wrapper.calls = 0;
  return wrapper;
}
