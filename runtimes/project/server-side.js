import { createRequire } from "node:module";
import vm from "node:vm";
import { report } from "./report.js";

const result = report(vm.runInNewContext("globalThis"));
if (createRequire(import.meta.url)("ensurekit/integer/coerce")("12.5") !== 12)
  result.failures.push("require");
console.log(JSON.stringify(result));
