import { readdirSync, readFileSync } from "node:fs";

import { FOR_TYPE, TYPE_PATHS } from "./type-paths.js";

const SOURCE = new URL("../src/", import.meta.url);

/** Every source module, as a path with no extension. */
export function modules() {
  return readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/").slice(0, -3))
    .sort((a, b) => (a < b ? -1 : 1));
}

export function isPublic(path) {
  return TYPE_PATHS.includes(path) || !/^index$|^lib\/|\/private\//.test(path);
}

/** The deep imports but for the helpers of `type`, each with the name of its one export. */
export function entries() {
  return modules()
    .filter((path) => isPublic(path) && !FOR_TYPE.some((each) => each.path === path))
    .map((path) => {
      const source = readFileSync(new URL(`${path}.ts`, SOURCE), "utf8");
      const name = /^export default (\w+);$/m.exec(source)?.[1];
      if (!name) throw new Error(`src/${path}.ts: an entry ends with "export default name;"`);
      return { path, name };
    });
}
