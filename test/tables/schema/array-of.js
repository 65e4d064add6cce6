import {
  arrayOf,
  compile,
  ensureArray,
  ensureInteger,
  oneOf,
  optional,
  parseArray,
  parseBigInt,
  parseForm,
  parseInteger,
  parseNaturalNumber,
  parseNumber,
  parseString,
  refine,
  shape,
  union,
} from "ensurekit";
import { user } from "../fixtures.js";
import { calls, caught, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

const DOUBT = refused("ambiguous@ids.0", /parseArray.*locale/);

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    "a single value with a comma is ambiguous for a list of integers": [
      (schema) => schema,
      parseForm,
    ].flatMap((wrap) =>
      calls(
        (ids, text, options) => prepare(wrap(shape({ ids }, options)))(query(text)).ids,
        [
          [arrayOf(parseInteger), "ids=10,200,300", {}, DOUBT],
          [arrayOf(parseNaturalNumber), "ids=10,0", {}, DOUBT],
          [arrayOf(parseBigInt), "ids=10,200,300", {}, DOUBT],
          [optional(arrayOf(refine(parseInteger, () => true))), "ids=10,200,300", {}, DOUBT],
          [arrayOf(union(parseInteger, oneOf(["all"]))), "ids=10,200,300", {}, DOUBT],
          [prepare(arrayOf(optional(parseInteger))), "ids=10,200,300", {}, DOUBT],
          [ensureArray.with({ ensureItem: parseInteger }), "ids=10,200,300", {}, DOUBT],
          [arrayOf(parseInteger.with({ fallback: 0 })), "ids=10,200,300", {}, [0]],
          [arrayOf(parseInteger), "ids=10,200,300", { locale: "en" }, [10200300]],
          [arrayOf(parseInteger, { locale: "en" }), "ids=10,200,300", {}, [10200300]],
          [arrayOf(parseInteger.with({ locale: "en" })), "ids=10,200,300", {}, [10200300]],
          [arrayOf(parseInteger), "ids[]=10,200,300", {}, [10200300]],
          [arrayOf(parseInteger), "ids=10,200,300&ids=1", {}, [10200300, 1]],
          [arrayOf(parseNumber), "ids=0,5", {}, [0.5]],
          [arrayOf(union(parseInteger, parseString)), "ids=a,b", {}, ["a,b"]],
          [union(arrayOf(parseInteger), ensureArray), "ids=a,b", {}, ["a,b"]],
          [parseArray.with({ ensureItem: parseInteger }), "ids=10,200,300", {}, [10, 200, 300]],
        ],
      ),
    ),
    "in a form, only the bare key of a list is in doubt": calls(
      (ids, input) => prepare(parseForm(shape({ ids })))(input).ids,
      [
        [arrayOf(parseInteger), { ids: "10,0" }, DOUBT],
        [arrayOf(parseInteger), { ids: ["1,000,000"] }, [1000000]],
        [arrayOf(parseInteger), { "ids[0]": "1,000,000" }, [1000000]],
        [arrayOf(arrayOf(parseInteger)), { "ids[0]": "1,000,000" }, refused("ambiguous@ids.0.0")],
      ],
    ),
    "a message with 100 issues says that the check stopped": calls(
      (length) =>
        caught(() => prepare(arrayOf(ensureInteger))(Array(length).fill("x")))
          .message.split("\n")
          .at(-1),
      [
        [99, " - [98]: x is not an integer"],
        [500, "The check stopped at 100 issues."],
      ],
    ),
    arrayOf: [
      ...on(arrayOf(ensureInteger), [
        [Object.freeze(["1", -0]), [1, 0]],
        [Object.assign([], { 1: 1 }), refused("missing@0")],
        [new Set(), refused("type")],
      ]),
      [
        () => caught(() => prepare(arrayOf(user))(Array(500).fill({ tags: [null] }))).issues.length,
        100,
      ],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
