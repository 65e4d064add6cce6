import { MAX_ISSUES } from "../limits.js";
import { hasClassSyntax } from "../brands/class.js";
import { REDACTED, redacts } from "../message.js";
import { functionOption, mistake, NO_OPTIONS } from "../options.js";
import type { Attempt, Node, Options, Type } from "../protocol.js";
import { issuesOf } from "./thrown.js";

/** The node of a function of the user's, which fails by throwing. */
function foreignNode(ensure: Function, name: string): Node {
  const attempt: Attempt = (_node, value, _options, run) => {
    try {
      const result: unknown = ensure(value);
      return run!.quiet && !Object.is(result, value) ? run : result;
    } catch (error) {
      if (hasClassSyntax(ensure)) mistake(name, "a function, not a class");
      if (run!.quiet) return run;
      for (const issue of issuesOf(error).slice(0, MAX_ISSUES - run!.issues.length)) {
        run!.issues.push(run!.redact ? { ...issue, message: `${REDACTED} is not valid` } : issue);
      }
      return run;
    }
  };
  return { type: { name, attempt }, attempt, whole: "", options: NO_OPTIONS, failure: undefined };
}

/** The node for `ensureItem` or `ensurePropertyValue`, where that option is given. */
export function childOption(options: Options, key: string): Node | undefined {
  const ensure = functionOption(options, key) as (Function & { "~ensurekit"?: Node }) | undefined;
  return ensure && (ensure["~ensurekit"] ?? foreignNode(ensure, key));
}

/** A container's text shows its contents, so it is redacted wherever they are. */
export function concealsChild(key: string): NonNullable<Type["conceals"]> {
  return (options) => {
    const child = childOption(options, key);
    return !!child && redacts(child.type, child.options);
  };
}
