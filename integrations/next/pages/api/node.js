import { check, compile, parseInteger, shape } from "ensurekit";

const plain = shape({ page: parseInteger.with({ default: 1 }) });
const readQuery = compile(plain);

export default function handler(request, response) {
  response.json({ ...check(request.query, readQuery), isCompiled: readQuery !== plain });
}
