/* Imports a German price list through csv-parse. Try: node examples/import-csv.js examples/prices.csv */
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import {
  check,
  ensureValue,
  looseKeys,
  nullable,
  parseDate,
  parseNaturalNumber,
  parseNumber,
  parseString,
  shape,
  transform,
} from "ensurekit";

const readRow = looseKeys(
  shape(
    {
      item: parseString,
      unitPrice: parseNumber.with({ unit: "€", min: 0 }),
      // An empty cell is 0. A `default` would also hide a misspelt heading.
      inStock: transform(nullable(parseNaturalNumber), (count) => count ?? 0),
      validFrom: parseDate,
    },
    { locale: "de" },
  ),
);

/** A spreadsheet saves UTF-8, UTF-16 with a byte-order mark, or Windows-1252. */
function decode(bytes) {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  if (encoding) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  if (bytes.includes(0)) throw new Error("it is not text; save it as CSV");
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd")) return text;
  if (/[^\p{ASCII}\ufffd]/u.test(text)) throw new Error("it has bytes that are not UTF-8");
  console.error("The file is not UTF-8, so it is read as Windows-1252.");
  // Without `stream`, some releases of Node.js lose the euro sign.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Throws unless each field has one column. A first row that is a title or data has none. */
function checkHeadings(headings) {
  const twice = headings.find((name, index) => name && headings.indexOf(name) < index);
  if (twice) throw new Error(`it has two columns ${twice}`);
  const fields = Object.keys(readRow.fields).map((field) => [field, ensureValue]);
  const row = Object.fromEntries(headings.map((name) => [name, true]));
  const { issues } = check(row, looseKeys(shape(Object.fromEntries(fields))));
  if (issues)
    throw new Error(`its first row has no column ${issues.map(({ path }) => path[0]).join(", ")}`);
}

/** Each row as its line and its cells by heading. */
function readRows(file) {
  const text = decode(readFileSync(file)).replace(/^sep=.\r?\n/, "\n");
  const options = {
    // The first separator in the file is one between headings.
    delimiter: /[;,\t|]/.exec(text)?.[0] ?? ";",
    record_delimiter: ["\r\n", "\n", "\r"],
    info: true,
    relax_column_count_less: true,
    skip_records_with_empty_values: true,
    trim: true,
  };
  // The first row is read by itself, because the others need not fit it if it is a title.
  const [head] = parse(text, { ...options, to: 1 });
  if (head) checkHeadings(head.record);
  const rows = parse(text, options).slice(1);
  if (!rows.length) throw new Error("it has no rows");
  return rows.map(({ record, info }) => [
    info.lines,
    Object.fromEntries(head.record.map((name, index) => [name, record[index]])),
  ]);
}

function report(message) {
  console.error(message);
  process.exitCode = 1;
}

const file = process.argv[2];
let rows = [];
try {
  if (file) rows = readRows(file);
  else report("usage: node import-csv.js <file>");
} catch (error) {
  report(`${file} cannot be read: ${error.message}`);
}

for (const [line, row] of rows) {
  const result = check(row, readRow);
  if (result.ok) console.log(JSON.stringify(result.value));
  for (const { path, message } of result.issues ?? [])
    report(`row ${line}, column ${path[0]}: ${message}`);
}
