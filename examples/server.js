/* A handler on node:http that reads a query and a multipart form. It sends itself three requests. */
import { once } from "node:events";
import { createServer } from "node:http";
import {
  arrayOf,
  ensureBlob,
  parseBoolean,
  parseNaturalNumber,
  parseOneOf,
  parseString,
  shape,
} from "ensurekit";

const readQuery = shape({
  page: parseNaturalNumber.with({ min: 1, default: 1 }),
  size: parseOneOf([10, 50]).with({ default: 10 }),
  tag: arrayOf(parseString).with({ default: [] }),
});

const readForm = shape({
  title: parseString.with({ maxLength: 80 }),
  // A checkbox that is not ticked sends nothing.
  public: parseBoolean.with({ default: false }),
  photo: ensureBlob.with({ isOptional: true }),
});

async function handle(request) {
  const url = new URL(request.url, "http://127.0.0.1");
  if (request.method === "GET") return readQuery(url.searchParams);
  const { method, headers } = request;
  const data = await new Request(url, {
    method,
    headers,
    body: request,
    duplex: "half",
  }).formData();
  const { photo, ...rest } = readForm(data);
  return { ...rest, photoBytes: photo?.size ?? 0 };
}

const server = createServer((request, response) => {
  handle(request).then(
    (result) => response.end(JSON.stringify(result)),
    (error) => response.writeHead(error.issues ? 400 : 500).end(JSON.stringify(error.issues ?? [])),
  );
}).listen(0, "127.0.0.1");
await once(server, "listening");

const form = new FormData();
form.append("title", " Harbour ");
form.append("public", "on");
form.append("photo", new Blob(["12345"]), "harbour.jpg");

async function send(path, init) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
  console.log(response.status, await response.text());
}

await send("/?page=3&size=50&tag=sea");
await send("/?page=1&page=2");
await send("/", { method: "POST", body: form });
server.close();
