/* @t3-oss/env-core: a bare parse function for each variable. */
import assert from "node:assert/strict";
import { createEnv } from "@t3-oss/env-core";
import { parseDuration, parseNaturalNumber, parseUrl } from "ensurekit";

function read(runtimeEnv: Record<string, string>) {
  return createEnv({
    server: {
      PORT: parseNaturalNumber.with({ default: 8080 }),
      API: parseUrl,
      TIMEOUT: parseDuration,
    },
    runtimeEnv,
    onValidationError: (issues) => {
      throw new Error(issues.map(({ path }) => path?.[0] as string).join());
    },
  });
}

const env = read({ API: "https://example.com", TIMEOUT: "2s" });
const values: [number, URL, number] = [env.PORT, env.API, env.TIMEOUT];
assert.deepEqual(values, [8080, new URL("https://example.com"), 2000]);
assert.throws(() => read({ API: "https://example.com", TIMEOUT: "2" }), { message: "TIMEOUT" });
// @ts-expect-error -- a wrong key
assert.equal(env.PROT, undefined);
