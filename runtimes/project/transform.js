import { ensureString, transform } from "ensurekit";

console.log(transform(ensureString, (text) => text.toUpperCase())("a"));
