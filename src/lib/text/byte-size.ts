import { isReason } from "../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../arguments/reasons.js";
import { usageError } from "../arguments/options/usage-error.js";
import { getOption, type Options } from "../arguments/options/read.js";
import type { Place } from "./create-parse.js";
import { NO_PLACE } from "./decimal.js";
import { fold } from "./fold.js";
import { checkLocale, checkLocaleOption } from "./locale.js";
import { readScaled } from "./quantity.js";
import { PAST_SAFE_RANGE } from "./safe-range.js";

export interface ByteSettings {
  readonly binary: boolean | undefined;
  /** Of a bare number. */
  readonly unit: string;
}

const PREFIXES = "kmgtp";
const SYMBOL = /^(?:([kmgtp])(i)?)?b?$/;
const WORD =
  /^(?:(k)(?:ilo|(i)bi)|(m)(?:ega|(e)bi)|(g)(?:iga|(i)bi)|(t)(?:era|(e)bi)|(p)(?:eta|(e)bi))?bytes?$/;

const UNKNOWN_UNIT: Reason = {
  code: "type",
  cause: "the units are B, kB, MB, GB, TB and PB, and KiB to PiB",
};
const PART_OF_A_BYTE: Reason = { code: "type", cause: "it has a fraction of a byte" };

/** nginx, Docker and the JVM mean it as binary, and Kubernetes means `m` as a thousandth. */
const LONE_LETTER: Reason = {
  code: "ambiguous",
  cause:
    "a lone m, g or t is binary to some programs and decimal to others; write MB or MiB, or set the binary option",
};

function factorOf(unit: string, binary: boolean): bigint | undefined {
  const name = unit.toLowerCase();
  const match = SYMBOL.exec(name) ?? WORD.exec(name);
  if (!match) return;
  const [prefix, isBinary] = match.slice(1).filter(Boolean);
  return (isBinary || binary ? 1024n : 1000n) ** BigInt(prefix ? PREFIXES.indexOf(prefix) + 1 : 0);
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
  // As for an integer, 1.024 bytes are more likely 1024.
  const scaled = readScaled(number, factor, place, factor > 1n);
  if (isReason(scaled)) return scaled;
  const [digits, divisor] = [scaled[0], 10n ** BigInt(scaled[1])];
  const bytes = (2n * digits + divisor) / (2n * divisor);
  // 1.1 GiB is as exact as people write it, and is rounded. Decimal units need no rounding.
  if (digits % divisor && (factor % 1024n || factor % 1000n === 0n || !bytes))
    return PART_OF_A_BYTE;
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
  const isDoubtful =
    binary === undefined &&
    /^[mgt]$/.test(written) &&
    (bytes === PART_OF_A_BYTE || (!isReason(bytes) && bytes > 0));
  return isDoubtful ? LONE_LETTER : bytes;
}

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
