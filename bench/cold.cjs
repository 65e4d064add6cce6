/* Prints the milliseconds that it takes to require the example's entries, in a new process. */
const { createRequire } = require("node:module");

const [name, project] = process.argv.slice(2);
const load = createRequire(`${project}/index.js`);

// Node.js loads its resolver for `exports` on first use. Any other package with a map would pay
// that.
load("with-exports/index");

const start = performance.now();
load(`${name}/string/ensure`);
load(`${name}/natural-number/ensure`);
load(`${name}/integer/coerce`);
console.log(performance.now() - start);
