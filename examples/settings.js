/* A service's settings from its environment. Try: DATABASE_URL=postgres://db/app node examples/settings.js */
import {
  check,
  looseKeys,
  parseArray,
  parseBoolean,
  parseByteSize,
  parseDuration,
  parseJson,
  parseNaturalNumber,
  parseOneOf,
  parseUrl,
  recordOf,
  shape,
} from "ensurekit";

const readSettings = looseKeys(
  shape({
    port: parseNaturalNumber.with({ max: 65535, default: 8080 }),
    logLevel: parseOneOf(["debug", "info", "error"]).with({ default: "info" }),
    databaseUrl: parseUrl.with({ protocols: ["postgres:"], keepText: true }),
    allowedOrigins: parseArray.with({
      ensureItem: parseUrl.with({ keepText: true }),
      dropBlank: true,
      default: [],
    }),
    requestTimeout: parseDuration.with({ min: 1, defaultInput: "30s" }),
    maxUpload: parseByteSize.with({ defaultInput: "10MB" }),
    features: parseJson(recordOf(parseBoolean)).with({ default: {} }),
  }),
);

const result = check(process.env, readSettings);
if (result.ok) {
  const { databaseUrl, ...settings } = result.value;
  console.log(JSON.stringify({ database: new URL(databaseUrl).host, ...settings }));
} else {
  for (const { path, message } of result.issues) console.log(`${path.join(".")}: ${message}`);
  process.exitCode = 1;
}
