import {
  arrayOf,
  compile,
  ensureBlob,
  ensureInteger,
  looseKeys,
  optional,
  parseForm,
  parseInteger,
  parseJson,
  parseOneOf,
  pipe,
  recordOf,
  shape,
  union,
} from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";
import { formData, UntaggedFormData, UntaggedHeaders } from "../inputs.js";

const page = parseInteger.with({ default: 1 });

class NodeStream {
  pipe() {}
  async *[Symbol.asyncIterator]() {}
}

class UntaggedResponse {
  async arrayBuffer() {}
}

const BODIES = [
  () => new Uint8Array(2),
  () => new DataView(new ArrayBuffer(1)),
  () => new ArrayBuffer(1),
  () => new Blob(["{}"]),
  () => new File(["{}"], "a.json"),
  () => new ReadableStream(),
  () => new Response("{}"),
  () => new Request("https://example.com", { method: "POST", body: "{}" }),
  () => new NodeStream(),
  () => new UntaggedResponse(),
];

function rowsFor(prepare) {
  return {
    "a request with no tag is read by its entries": calls(
      (schema, Class, text) => prepare(schema)(new Class(text)),
      [
        [shape({ page }), UntaggedFormData, "page=7", { page: 7 }],
        [shape({ page }), UntaggedFormData, "page=7&page=8", refused("ambiguous@page")],
        [shape({ Page: page }), UntaggedFormData, "page=7", { Page: 1 }],
        [shape({ ids: arrayOf(page) }), UntaggedFormData, "ids[]=7", { ids: [7] }],
        [recordOf(page), UntaggedFormData, "A=7", { A: 7 }],
        [
          parseForm(shape({ a: shape({ page }) })),
          UntaggedFormData,
          "a.page=7",
          { a: { page: 7 } },
        ],
        [
          union(shape({ size: parseOneOf([1]) }), shape({ size: parseOneOf([5]) })),
          UntaggedFormData,
          "size=5",
          { size: 5 },
        ],
        [shape({ "x-page": page }), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
        [shape({ "X-PAGE": page }), UntaggedHeaders, "X-Page=7", { "X-PAGE": 7 }],
        [looseKeys(shape({ xPage: page })), UntaggedHeaders, "X-Page=7", { xPage: 7 }],
        [recordOf(page), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
        [parseForm(shape({ "x-page": page })), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
      ],
    ),

    "a body that nobody has read is rejected": [
      ...[(schema) => schema, looseKeys, parseJson, parseForm].flatMap((wrap) =>
        BODIES.map((make) => [
          () => prepare(wrap(shape({ page })))(make()),
          refused("type", /is not a plain object: read or decode it first$/),
          String(make),
        ]),
      ),
      [() => BODIES.some((make) => prepare(shape({ page: optional(page) })).is(make())), false],
      [
        () => prepare(shape({ status: ensureInteger, page }))(new Response("")),
        { status: 200, page: 1 },
      ],
      [() => prepare(looseKeys(shape({ page })))({ arrayBuffer() {} }), { page: 1 }],
    ],

    "an untouched file input of a server action is missing": [
      shape({ photo: ensureBlob }),
      parseForm(shape({ photo: ensureBlob })),
    ].flatMap((schema) =>
      calls(
        (parts, name, type) =>
          prepare(schema)(formData(["photo", new File(parts, name, { type })])).photo.name,
        [
          [[], "undefined", "application/octet-stream", refused("missing@photo")],
          [["a"], "undefined", "application/octet-stream", "undefined"],
          [[], "undefined", "text/plain", "undefined"],
          [[], "empty.bin", "application/octet-stream", "empty.bin"],
        ],
      ),
    ),
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
