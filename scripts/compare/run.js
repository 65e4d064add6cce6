/*
 * npm run compare -- <commit> [pattern]
 *
 * Runs that commit and the present build on the same seeded schemas, options and values, and prints
 * their differences in groups, each with its shortest examples. A pattern picks groups by title, and
 * shows more of each. Without a pattern, it then compiles that commit's type tests and examples
 * against the present build.
 */
import { builder, Calls, shown } from "../../test/support/recipes.js";
import { buildCommit, load, ROOT } from "./build.js";
import { trials } from "./trials.js";
import { compareTypes } from "./types.js";

const [commit, pattern] = process.argv.slice(2);
if (!commit) {
  console.error("Name the commit to compare with: npm run compare -- <commit> [pattern]");
  process.exit(2);
}

const release = buildCommit(commit);
const [before, now] = [release, ROOT].map(load);
const added = [
  ...Object.keys(now.library).filter((name) => !(name in before.library)),
  ...[...now.options].filter((name) => !before.options.has(name)),
];
const usesAdded = added.length ? new RegExp(`\\b(?:${added.join("|")})\\b`) : /^(?!)/;

/** A function that gives the outcome of a trial in one build. */
function runner({ library }) {
  const calls = new Calls();
  const build = builder(library, calls);
  const compiled = new WeakMap();
  const compile = (schema) =>
    compiled.get(schema) ?? compiled.set(schema, library.compile(schema)).get(schema);
  const VERBS = {
    call: (schema, value, options) => schema(value, options),
    compiled: (schema, value, options) => compile(schema)(value, options),
    is: (schema, value) => schema.is?.(value),
    assert: (guard, value, options) => library.assert(value, guard, options),
    toJsonSchema: (schema, _, options) => library.toJsonSchema(schema, options),
  };
  return ([verb, recipe, value, options]) => {
    try {
      const result = shown(VERBS[verb](build(recipe), value, build(options)));
      return { end: "taken", result, calls: calls.take().join(" ") };
    } catch (error) {
      const { issues, message, name, code } = error;
      return {
        end: issues ? "refused" : "a mistake",
        issues: issues?.map((issue) => [issue.code, ...issue.path].join(" ")).join(", "),
        message,
        error: `${name} ${code}`,
        calls: calls.take().join(" "),
      };
    }
  };
}

/** What differs first, with the two values. */
function differenceOf(old, present) {
  const aspect = ["end", "result", "issues", "message", "error", "calls"].find(
    (key) => old[key] !== present[key],
  );
  if (aspect !== "end") return aspect && [`other ${aspect}`, old[aspect], present[aspect]];
  return [
    `was ${old.end}, is ${present.end}`,
    old.result ?? old.message,
    present.result ?? present.message,
  ];
}

/** What a trial is about, by the first of the parts that it has. */
function subjectOf([verb, recipe], text) {
  if (verb === "assert" || verb === "toJsonSchema") return verb;
  if (!recipe.args) return recipe.name.replace(/^(is|ensure|coerce)[A-Z].*/, "$1");
  const part = ["union", "URLSearchParams", "looseKeys", "nullable"].find((each) =>
    text.includes(each),
  );
  return `${verb === "is" ? "is of a " : ""}schema${part ? ` with ${part}` : ""}`;
}

const [runOld, runPresent] = [before, now].map(runner);
const groups = new Map();
const counts = { run: 0, skipped: 0 };
for (const trial of trials(Object.keys(now.library))) {
  const text = `${trial[0]} ${trial.slice(1).map(shown).join(", ")}`;
  if (usesAdded.test(text)) {
    counts.skipped++;
    continue;
  }
  counts.run++;
  const [what, old, present] = differenceOf(runOld(trial), runPresent(trial)) ?? [];
  if (!what) continue;
  const title = `${subjectOf(trial, text)}: ${what}`;
  if (!groups.has(title)) groups.set(title, []);
  groups.get(title).push(`  ${text}\n    was ${shown(old)}\n    is  ${shown(present)}`);
}

for (const title of [...groups.keys()]
  .filter((each) => each.match(pattern ?? ""))
  .sort((a, b) => a.localeCompare(b))) {
  const examples = [...new Set(groups.get(title))].sort((a, b) => a.length - b.length);
  console.log(
    `${title} (${groups.get(title).length})\n${examples.slice(0, pattern ? 40 : 3).join("\n")}\n`,
  );
}
console.log(`${groups.size} groups of differences in ${counts.run} trials.`);
console.log(`${counts.skipped} more use what ${commit} does not have.`);

for (const [title, errors] of pattern ? [] : compareTypes(release)) {
  console.log(`Types, ${title} of ${commit}: ${errors === undefined ? "no error" : `\n${errors}`}`);
  if (errors !== undefined) process.exitCode = 1;
}
