/* @trpc/server: a caller passes the input type, and the procedure gets the output. */
import assert from "node:assert/strict";
import { initTRPC } from "@trpc/server";
import { ensureDate, ensureInteger, fromJson, shape } from "ensurekit";

const t = initTRPC.create();
const router = t.router({
  orders: t.procedure
    .input(fromJson(shape({ since: ensureDate, page: ensureInteger.with({ default: 1 }) })))
    .query(({ input }) => [input.since.getUTCFullYear(), input.page]),
});
const caller = t.createCallerFactory(router)({});

assert.deepEqual(await caller.orders({ since: "2024-03-05" }), [2024, 1]);
// @ts-expect-error -- a wrong key
await assert.rejects(caller.orders({ snice: "2024-03-05" }), { code: "BAD_REQUEST" });
