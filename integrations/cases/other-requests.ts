/* The request objects of happy-dom and @whatwg-node/fetch, which have no `Symbol.toStringTag`. */
import assert from "node:assert/strict";
import * as whatwg from "@whatwg-node/fetch";
import { arrayOf, compile, parseForm, parseInteger, shape } from "ensurekit";
import { Window } from "happy-dom";

const page = parseInteger.with({ default: 1 });
const readForm = shape({ page, ids: arrayOf(parseInteger) });
const readHeaders = shape({ "x-page": page });

const window = new Window();
for (const { FormData, Headers, Response, Blob } of [window, whatwg]) {
  const form = new FormData();
  form.append("page", "7");
  form.append("ids", "1");
  form.append("ids", "2");
  for (const read of [readForm, compile(readForm), parseForm(readForm)])
    assert.deepEqual(read(form), { page: 7, ids: [1, 2] });

  for (const read of [readHeaders, compile(readHeaders)]) {
    assert.deepEqual(read(new Headers({ "X-Page": "7" })), { "x-page": 7 });
    assert.throws(() => read(new Response("{}")), /read or decode it first/);
    assert.throws(() => read(new Blob(["{}"])), /read or decode it first/);
  }
}
await window.happyDOM.close();
