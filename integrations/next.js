/* Builds and serves a Next.js application whose middleware imports from the root. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const NEXT = here("node_modules/next/dist/bin/next");
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

/** Resolves to the server's address, which it prints when it starts. */
async function addressOf(server) {
  let output = "";
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes("Ready")) return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
  }
  throw new Error(`next start has ended:\n${output}`);
}

async function checkServer(cwd) {
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  try {
    const address = await addressOf(server);
    const get = async (path) => (await fetch(`${address}${path}?page=7`)).json();
    // Middleware may not generate code, and a route in Node.js may.
    assert.deepEqual(await get("/edge"), { ok: true, value: { page: 7 }, isCompiled: false });
    assert.deepEqual(await get("/api/node"), { ok: true, value: { page: 7 }, isCompiled: true });
  } finally {
    server.kill();
    await ended;
  }
}

/** `folder` is a new folder in which "ensurekit" and "next" resolve. */
export async function checkNext(folder) {
  cpSync(here("next"), folder, { recursive: true });
  for (const bundler of ["--turbopack", "--webpack"]) {
    execFileSync(process.execPath, [NEXT, "build", bundler], {
      cwd: folder,
      env,
      stdio: "pipe",
      encoding: "utf8",
    });
    await checkServer(folder);
    console.log(`next build ${bundler}: builds and runs`);
  }
}
