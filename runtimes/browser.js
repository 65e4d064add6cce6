import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";

const DIST = "/node_modules/ensurekit/dist/esm";

/**
 * What each page imports as ensurekit, what its policy adds, and the violations that it may report.
 */
const PAGES = {
  "strict policy": { root: "/without-compile.js", allow: "", violations: [] },
  "strict policy, with compile": { root: `${DIST}/index.js`, allow: "", violations: ["eval"] },
  "code generation allowed": { root: `${DIST}/index.js`, allow: "'unsafe-eval'", violations: [] },
};

function sendPage(response, { root, allow }) {
  const testing = ["make", "samples", "samples-except"].map((name) => [
    `ensurekit/testing/${name}`,
    `${DIST}/testing/${name}.js`,
  ]);
  const map = JSON.stringify({ imports: { ensurekit: root, ...Object.fromEntries(testing) } });
  const hash = createHash("sha256").update(map).digest("base64");
  response.writeHead(200, {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `default-src 'none'; frame-src 'self'; script-src 'self' 'sha256-${hash}' ${allow}`,
  });
  response.end(
    `<!doctype html><script type="importmap">${map}</script><iframe></iframe><script type="module" src="/page.js"></script>`,
  );
}

function findChromium() {
  return process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
}

/** Serves the project on loopback, and gives each page's result by its title. */
export async function runInBrowser(project) {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const file = join(project, pathname);
    if (pathname === "/") sendPage(response, PAGES[searchParams.get("page")]);
    else if (file.endsWith(".js") && existsSync(file))
      response.writeHead(200, { "content-type": "text/javascript" }).end(readFileSync(file));
    else response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-quic"],
  });
  try {
    const results = {};
    for (const [title, expected] of Object.entries(PAGES)) {
      const page = await browser.newPage();
      await page.goto(
        `http://127.0.0.1:${server.address().port}/?page=${encodeURIComponent(title)}`,
      );
      const { rows, failures, violations } = await page.evaluate(() => globalThis.finished);
      if (violations.join() !== expected.violations.join())
        failures.push(`violations of the policy: [${violations.join()}]`);
      results[`Chromium ${browser.version()}, ${title}`] = { rows, failures };
    }
    return results;
  } finally {
    await browser.close();
    server.close();
  }
}
