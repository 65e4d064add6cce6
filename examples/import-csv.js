/* Imports a German price list through csv-parse. Try: node examples/import-csv.js examples/prices.csv */
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import {
  check,
  looseKeys,
  parseDate,
  parseNaturalNumber,
  parseNumber,
  parseString,
  shape,
} from "ensurekit";

const readRow = looseKeys(
  shape(
    {
      item: parseString,
      unitPrice: parseNumber.with({ unit: "€", min: 0 }),
      inStock: parseNaturalNumber.with({ default: 0 }),
      validFrom: parseDate,
    },
    { locale: "de" },
  ),
);

const rows = parse(readFileSync(process.argv[2]), {
  bom: true,
  columns: true,
  delimiter: ";",
  info: true,
  skip_empty_lines: true,
});

for (const { record, info } of rows) {
  const result = check(record, readRow);
  if (result.ok) console.log(JSON.stringify(result.value));
  for (const { path, message } of result.issues ?? [])
    console.log(`row ${info.lines}, column ${path[0]}: ${message}`);
}
