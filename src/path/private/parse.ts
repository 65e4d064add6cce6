import { toShortString } from "../../lib/to-short-string.js";

function malformed(path: string, index: number, reason: string): never {
  throw new TypeError(`path ${toShortString(path)} is malformed: ${reason} at index ${index}`);
}

/** The key in the brackets that open at `start`, and the index after them. */
function readBrackets(path: string, start: number): [key: string, end: number] {
  const quote = path[start + 1];
  if (quote !== '"' && quote !== "'") {
    const end = path.indexOf("]", start);
    if (end < 0) malformed(path, start, 'an unclosed "["');
    const key = path.slice(start + 1, end);
    if (!/^\d+$/.test(key))
      malformed(
        path,
        start,
        key ? "neither an index nor a quoted key in brackets" : "empty brackets",
      );
    return [key, end + 1];
  }
  let end = start + 2;
  while (end < path.length && path[end] !== quote) end += path[end] === "\\" ? 2 : 1;
  if (end >= path.length) malformed(path, start + 1, "an unclosed quote");
  if (path[end + 1] !== "]") malformed(path, start, 'an unclosed "["');
  if (quote === "'") return [path.slice(start + 2, end).replace(/\\(.)/gs, "$1"), end + 2];
  try {
    return [JSON.parse(path.slice(start + 1, end + 1)), end + 2];
  } catch {
    malformed(path, start + 1, "a key in double quotes that is not a JSON string");
  }
}

/** The keys of `a.b[0]["c.d"]`. */
export function parsePath(path: string): string[] {
  const keys: string[] = [];
  const name = /[^.[\]]+/y;
  let index = 0;
  do {
    let key: string | undefined;
    if (path[index] === "[") {
      [key, index] = readBrackets(path, index);
    } else {
      if (path[index] === "]") malformed(path, index, 'a "]" that closes nothing');
      if (keys.length && path[index++] !== ".") malformed(path, index - 1, 'a missing "."');
      name.lastIndex = index;
      key = name.exec(path)?.[0] ?? malformed(path, index, "an empty key");
      index = name.lastIndex;
    }
    keys.push(key);
  } while (index < path.length);
  return keys;
}
