import vm from "node:vm";
import { report } from "./report.js";

console.log(JSON.stringify(report(vm.runInNewContext("globalThis"))));
