/*
 * node --expose-gc scaling.cjs <kind>: prints the work and the memory of one kind of check, for good and
 * failing input at two sizes, plain and compiled. With no kind, it lists the kinds.
 */
const kit = require("ensurekit");

const {
  arrayOf,
  check,
  compile,
  lazy,
  looseKeys,
  oneOf,
  recordOf,
  refine,
  shape,
  transform,
  union,
} = kit;
const { ensureBoolean, ensureDate, ensureNumber, ensureString, parseInteger } = kit;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (depth, core, wrap) =>
  times(depth, () => wrap).reduce((value, each) => each(value), core);

/** Spellings of one key that only `looseKeys` takes for the same. */
const spelling = (index) => `port${index.toString(2).replaceAll("0", "_").replaceAll("1", "-")}`;
const records = (count, leaf, last) =>
  times(count, (index) => ({ a: [index, { b: index < count - 1 ? leaf : last }] }));

const json = lazy(() => union(ensureNumber, ensureBoolean, arrayOf(json), recordOf(json)));
const lists = lazy(() => arrayOf(lists));
const fresh = () =>
  union(shape({ a: lazy(fresh), z: ensureNumber }), shape({ a: lazy(fresh) }), ensureBoolean);
const ruled = union(
  refine(shape({ a: lazy(() => ruled) }), () => false),
  shape({ a: lazy(() => ruled) }),
  ensureBoolean,
);
const chain = (depth, isGood) => nest(depth, isGood || "x", (a) => ({ a }));
const tree = recordOf(
  union(
    ensureBoolean,
    lazy(() => tree),
  ),
);
const positive = refine(ensureNumber, (number) => number >= 0);

/**
 * For each kind, the larger size, and the schema and the input for a size. `flat` marks those that may
 * hold nothing for an item but their result.
 */
const KINDS = {
  "any JSON": [2e4, () => json, (size, isGood) => records(size, true, isGood || "x")],
  "any JSON, converted": [2e4, () => json, (size, isGood) => records(size, "1", isGood || "x")],
  "any JSON under a rule": [
    2e4,
    () => union(ensureDate, ensureString.with({ maxLength: 0 }), arrayOf(refine(json, Boolean))),
    (size, isGood) => records(size, true, isGood || "x"),
  ],
  "any JSON with a fallback": [
    5e3,
    () => kit.tuple([arrayOf(json.with({ fallback: 0 })), ensureBoolean]),
    (size, isGood) => [records(size, "x", "x"), isGood || "x"],
  ],
  "shared references": [
    400,
    () => json,
    (size, isGood) => nest(size, isGood || "x", (item) => [item, item]),
  ],
  "deep lists": [
    490,
    () => arrayOf(union(lists, ensureDate)),
    (size, isGood) =>
      times(3, () =>
        nest(
          size,
          times(100, () => (isGood ? [] : 0)),
          (item) => [item],
        ),
      ),
  ],
  "many items deep down": [
    2e4,
    () => json,
    (size, isGood) => nest(70, [...times(size, () => 1), isGood || "x"], (item) => [item]),
  ],
  "a schema made anew for each lazy": [400, fresh, chain],
  "a rule that refuses at each level": [300, () => ruled, chain],
  "unions that share their members": [
    100,
    (size) => nest(size, ensureBoolean, (a) => union(shape({ a, z: ensureNumber }), shape({ a }))),
    chain,
  ],
  "a rule in a union": [
    1e6,
    () => union(arrayOf(positive), oneOf([null])),
    (size, isGood) => times(size, (index) => (isGood || index < size - 1 ? 0 : -1)),
    "flat",
  ],
  "a transform and a default in a union": [
    1e5,
    () =>
      arrayOf(
        union(
          shape({
            a: transform(positive, Math.abs),
            id: ensureNumber.with({ makeDefault: () => 1 }),
          }),
          shape({ b: positive }),
        ),
      ),
    (size, isGood) => times(size, (index) => ({ a: isGood || index < size - 1 ? 1 : -1 })),
    "flat",
  ],
  "many keys to looseKeys": [
    2e4,
    () => looseKeys(shape({ port: parseInteger })),
    (size, isGood) =>
      Object.fromEntries(times(size, (index) => [spelling(index), isGood ? "1" : `${index}`])),
  ],
  "many entries to looseKeys": [
    2e4,
    () => looseKeys(shape({ port: parseInteger })),
    (size, isGood) =>
      new URLSearchParams(times(size, (index) => [spelling(index), isGood ? "1" : `${index}`])),
  ],
  "a form with huge indexes": [
    2e4,
    () =>
      kit.parseForm(refine(shape({ items: arrayOf(shape({ qty: parseInteger })) }), sampleHeap)),
    (size, isGood) =>
      new URLSearchParams(
        times(size, (index) => [
          `items[${size - index}000000000000][qty]`,
          isGood || index ? "1" : "x",
        ]),
      ),
  ],
  "a form with deep names": [
    4e2,
    () => kit.parseForm(refine(tree, sampleHeap)),
    (size, isGood) =>
      new URLSearchParams(
        times(size, (index) => [`k${index}${"[a]".repeat(isGood ? 50 : 5000)}`, "1"]),
      ),
  ],
  "a form with deep names that no field reads": [
    4e3,
    () =>
      kit.parseForm(
        refine(
          shape({ a: parseInteger, group: shape({}), file: kit.optional(ensureDate) }),
          sampleHeap,
        ),
      ),
    (size, isGood) =>
      new URLSearchParams([
        ["a", "1"],
        ...times(size, (index) => [
          `${isGood ? ["", "group."][index % 2] : "file."}k${index}${".a".repeat(490)}`,
          "1",
        ]),
        ["group.a", "1"],
      ]),
    "flat",
  ],
  // The fields grow with the keys, so that to search the keys for each field would show.
  "many keys to the hint at a near key": [
    9e4,
    (size) =>
      shape(Object.fromEntries(times(size / 1000, (index) => [`field${index}`, ensureNumber]))),
    (size, isGood) =>
      Object.fromEntries(times(size, (index) => [`${isGood ? "field" : "other"}${index}`, 1])),
  ],
};

function heapUsed() {
  gc();
  return process.memoryUsage().heapUsed;
}

/** The most that a rule has seen on the heap, while that is being measured. */
let peak;

/** A rule runs while the call around it still holds all that it has gathered. */
function sampleHeap() {
  if (peak !== undefined) peak = Math.max(peak, heapUsed());
  return true;
}

/** The time is the processor's, and the least of some runs, so that a busy machine disturbs it little. */
function measure(schema, input, runs) {
  let [time, result] = [Infinity, undefined];
  peak = 0;
  check(input, refine(schema.with({ fallback: 0 }), sampleHeap));
  const held = peak - heapUsed();
  peak = undefined;
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage();
    result = check(input, schema);
    time = Math.min(time, process.cpuUsage(start).user + process.cpuUsage(start).system);
  }
  return { time, held, isTaken: result.ok };
}

const kind = KINDS[process.argv[2]];
if (kind) {
  const [large, makeSchema, makeInput, flat] = kind;
  const results = [(schema) => schema, compile].flatMap((prepare) =>
    [true, false].map((isGood) => {
      const at = (size, runs) => measure(prepare(makeSchema(size)), makeInput(size, isGood), runs);
      return { isGood, flat, size: large, small: at(large / 10, 3), large: at(large, 2) };
    }),
  );
  console.log(JSON.stringify(results));
} else {
  console.log(JSON.stringify(Object.keys(KINDS)));
}
