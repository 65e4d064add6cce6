import { plainMessages } from "ensurekit";
import { RULES } from "./fixtures.js";

export default () => ({
  "plainMessages has the rules that there are": [
    [() => Object.keys(plainMessages), [...new Set(RULES.map(([rule]) => rule))]],
  ],
});
