import { check, compile, parseInteger, shape } from "ensurekit";

const plain = shape({ page: parseInteger.with({ default: 1 }) });
const readQuery = compile(plain);

export function middleware(request) {
  const result = check(request.nextUrl.searchParams, readQuery);
  return Response.json({ ...result, isCompiled: readQuery !== plain });
}

export const config = { matcher: "/edge" };
