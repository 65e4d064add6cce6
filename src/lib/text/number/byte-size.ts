/* Reads sizes such as "10 MB" and "1.5GiB" as a whole number of bytes. */
import { isReason } from "../../arguments/is-reason.js";
import { type Options, getOption } from "../../arguments/options/read.js";
import { usageError } from "../../arguments/options/usage-error.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import type { Place } from "../create-parse.js";
import { fold } from "../fold.js";
import { checkLocaleOption, checkLocale } from "../locale.js";
import { NO_PLACE } from "./decimal.js";
import { readScaled } from "./quantity.js";
import { PAST_SAFE_RANGE } from "./safe-range.js";

export interface ByteSettings {
  readonly binary: boolean | undefined;
  /** The unit of a number that is written without one. */
  readonly unit: string;
}

const PREFIXES = "kmgtp";
/** "b", "m", "mb", "mi" or "mib". */
const SYMBOL = /^(?:([kmgtp])(i)?)?b?$/;
const DECIMAL_WORDS = ["", "kilo", "mega", "giga", "tera", "peta"];
const BINARY_WORDS = ["", "kibi", "mebi", "gibi", "tebi", "pebi"];

const UNKNOWN_UNIT: Reason = {
  code: "type",
  cause: "the units are B, kB, MB, GB, TB and PB, and KiB to PiB",
};
const PART_OF_A_BYTE: Reason = { code: "type", cause: "it has a fraction of a byte" };

/** To nginx, Docker and the JVM, "10m" is binary. To Kubernetes, `m` is a thousandth. */
const LONE_LETTER: Reason = {
  code: "ambiguous",
  cause:
    "a lone m, g or t is binary to some programs and decimal to others; write MB or MiB, or set the binary option",
};

/** The bytes in a unit, or `undefined` for an unknown one. With `binary`, a kB is 1024 bytes. */
function factorOf(unit: string, binary: boolean): bigint | undefined {
  const name = unit.toLowerCase();
  const base = binary ? 1024n : 1000n;
  const [isSymbol, prefix, binaryMark] = SYMBOL.exec(name) ?? [];
  if (isSymbol !== undefined) {
    const power = prefix ? PREFIXES.indexOf(prefix) + 1 : 0;
    return (binaryMark ? 1024n : base) ** BigInt(power);
  }
  const word = /^(.*)bytes?$/.exec(name)?.[1];
  if (word === undefined) return;
  if (DECIMAL_WORDS.includes(word)) return base ** BigInt(DECIMAL_WORDS.indexOf(word));
  if (BINARY_WORDS.includes(word)) return 1024n ** BigInt(BINARY_WORDS.indexOf(word));
}

export function readByteSizeSettings(options: Options): ByteSettings {
  checkLocaleOption(options);
  const unit = getOption(options, "unit") ?? "b";
  if (typeof unit !== "string" || !unit || !factorOf(unit, false))
    usageError("unit", 'a unit such as "MB" or "KiB"');
  return { binary: getOption(options, "binary") as boolean | undefined, unit };
}

function toBytes(
  number: string,
  unit: string,
  binary: boolean | undefined,
  place: Place,
): number | Reason {
  const factor = factorOf(unit, !!binary);
  if (!factor) return UNKNOWN_UNIT;
  // Without a prefix, "1.024" is more likely 1024 bytes than a fraction.
  const scaled = readScaled(number, factor, place, factor > 1n);
  if (isReason(scaled)) return scaled;
  const [digits, scale] = scaled;
  const divisor = 10n ** BigInt(scale);
  // Adding half the divisor rounds to the nearest byte.
  const bytes = (2n * digits + divisor) / (2n * divisor);
  const isExact = digits % divisor === 0n;
  const isBinaryUnit = factor % 1024n === 0n && factor % 1000n !== 0n;
  // Nobody can write 1.1 GiB exactly, so a binary unit is rounded, though never to zero.
  const mayRound = isBinaryUnit && bytes > 0n;
  if (!isExact && !mayRound) return PART_OF_A_BYTE;
  return bytes > Number.MAX_SAFE_INTEGER ? PAST_SAFE_RANGE : Number(bytes);
}

export function readByteSize(
  text: string,
  { binary, unit }: ByteSettings,
  place: Place,
): number | Reason {
  const plain = fold(text).replace(/^\+/, "");
  let end = plain.length;
  while (end && /[a-z]/i.test(plain[end - 1]!)) end--;
  if (!end) return WRONG_TYPE;
  checkLocale(place.locale);
  const written = plain.slice(end);
  const bytes = toBytes(plain.slice(0, end).trim(), written || unit, binary, place);
  const isLoneLetter = binary === undefined && /^[mgt]$/.test(written);
  const dependsOnUnit = isReason(bytes) ? bytes === PART_OF_A_BYTE : bytes > 0;
  return isLoneLetter && dependsOnUnit ? LONE_LETTER : bytes;
}

/** Converts a number, which is in the `unit` option's unit unless it is a result already. */
export function takeByteSize(
  value: unknown,
  { binary, unit }: ByteSettings,
  isResult: boolean,
): number | Reason {
  if (!Number.isFinite(value)) return WRONG_TYPE;
  return toBytes(
    Math.abs(value as number) === 0 ? "0" : (value as number).toExponential(),
    isResult ? "b" : unit,
    binary,
    NO_PLACE,
  );
}
