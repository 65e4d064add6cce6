import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a command, and gives what it printed. It throws, with the output, if the command fails. */
export function run(command, args, { cwd = ROOT, env, timeout } = {}) {
  // A child that inherits this variable reports to a test runner, and not by its exit code.
  const { NODE_TEST_CONTEXT: _, ...inherited } = process.env;
  try {
    return execFileSync(command, args, {
      cwd,
      timeout,
      env: { ...inherited, ...env },
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 2 ** 28,
    }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}
