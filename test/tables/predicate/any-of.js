import {
  allOf,
  anyOf,
  arrayOf,
  assert,
  compile,
  ensureInteger,
  ensureString,
  instanceOf,
  isDate,
  isInteger,
  isNumber,
  isString,
  isUrl,
  not,
  oneOf,
  optional,
  refine,
  shape,
  transform,
  union,
} from "ensurekit";
import { calls, leaks, mistaken, refused, SECRET } from "../harness.js";

const secret = ensureString.with({ redact: true, minLength: 20 });

const isNever = () => false;

export default () => ({
  "combinators refuse what is no guard": [
    () => not(1),
    () => allOf(isString, ensureString),
    () => anyOf(null),
  ].map((action) => [action, mistaken(/guard/)]),
  "assert with anyOf names what a schema's is accepts": calls(
    (value, ...guards) => assert(value, anyOf(...guards)),
    [
      ["c", oneOf(["a"]).is, isInteger, refused("type", 'c is not "a" or an integer')],
      ["1", oneOf([1]).is, isDate, refused("type", "1 is not 1 or a date: it is a string")],
      [
        null,
        instanceOf(Map).is,
        union(arrayOf(ensureString), shape({})).is,
        refused("missing", "null is not an instance of Map or an array or an object"),
      ],
      ["a", oneOf(["a"]).is, isInteger, undefined],
      [1, oneOf(["a"]).is, isInteger, undefined],
      [
        {},
        shape({ a: ensureString }).is,
        isInteger,
        refused("type", "an object is not a valid value"),
      ],
      [3, refine(ensureInteger, isNever).is, isString, refused("type", "3 is not a valid value")],
      [
        "a",
        transform(ensureString, String).is,
        isInteger,
        refused("type", "a is not a valid value"),
      ],
      ["a", isNever, isInteger, refused("type", "a is not a valid value")],
    ],
  ),
  "assert with anyOf hides what a schema's is would hide": [
    union(secret).is,
    shape({ a: secret }).is,
    compile(optional(secret)).is,
    oneOf(["a"]).with({ redact: true, errorMessage: "no" }).is,
    allOf(isString, union(secret).is),
    anyOf(isNever, union(secret).is),
  ].map((guard) => [() => leaks(() => assert(SECRET, anyOf(isNumber, guard, isNever))), false]),
  "assert with anyOf hides a URL's password beside a user's guard": [
    [() => leaks(() => assert(`https://ada:${SECRET}@example.com`, anyOf(isUrl, isNever))), false],
  ],
});
