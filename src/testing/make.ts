import { TYPE_GUARDS } from "../inspect/private/guards.js";
import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { constrainString } from "../lib/arguments/constraints/string.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { isOptions, NO_OPTIONS, getOption } from "../lib/arguments/options/read.js";
import type { ConstraintsOf, TypeMap, TypeName } from "../lib/types/names.js";
import { MAKERS } from "./private/makers.js";
import { seeded } from "./private/random.js";
import { unknownType } from "./private/select.js";

const MAX_TRIES = 2000;

/**
 * Returns a random value of a type that meets the constraints. The same `seed` gives the same
 * value.
 *
 * @example
 * isInteger(make("integer", { min: 1, max: 6, seed: 7 }), { min: 1, max: 6 }); // true
 * make("string", { pattern: /^[A-Z]{2}-\d{4}$/ }).length; // 7
 */
export function make<Name extends TypeName>(
  type: Name,
  options?: ConstraintsOf<Name> & { seed?: number | string | undefined },
): TypeMap[Name] {
  if (typeof type !== "string" || !Object.hasOwn(MAKERS, type)) unknownType(type);
  const given = isOptions(options as unknown) ? (options as typeof NO_OPTIONS) : NO_OPTIONS;
  // Together, these two throw the usage error for any bad constraint.
  constrainNumber(null, given);
  constrainString(null, given);
  const seed = getOption(given, "seed") ?? Math.random();
  if (typeof seed !== "number" && typeof seed !== "string")
    usageError("seed", "a number or a string");
  const next = MAKERS[type](seeded(seed), given);
  const is: (value: unknown, options: unknown) => boolean = TYPE_GUARDS[type];
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const value = next();
    if (is(value, given)) return value as TypeMap[Name];
  }
  throw new TypeError(
    `No ${type} was found that meets ${Object.keys(given)
      .filter((key) => key !== "seed")
      .join(" and ")}`,
  );
}

export default make;
