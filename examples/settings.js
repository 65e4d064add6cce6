/* A service's settings from its environment. Try: DATABASE_URL=postgresql://db/app node examples/settings.js */
import {
  check,
  fromJson,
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
    databaseUrl: parseUrl.with({ protocols: ["postgres:", "postgresql:"], keepText: true }),
    allowedOrigins: parseArray.with({
      ensureItem: parseUrl.with({ keepText: true }),
      dropBlank: true,
      default: [],
    }),
    requestTimeout: parseDuration.with({ min: 1, defaultInput: "30s" }),
    maxUpload: parseByteSize.with({ defaultInput: "10MB" }),
    features: parseJson(fromJson(recordOf(parseBoolean))).with({ default: {} }),
  }),
);

const result = check(process.env, readSettings);
if (result.ok) {
  // The driver gets the URL as it was written. It may hold a password, so the log does not.
  console.log(JSON.stringify({ ...result.value, databaseUrl: undefined }));
} else {
  for (const { path, message } of result.issues) console.error(`${path.join(".")}: ${message}`);
  process.exitCode = 1;
}
