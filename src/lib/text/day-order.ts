import { type Fault, WRONG_TYPE } from "../issues/faults.js";

type Fields = [year: string, month: number, day: number];

export interface Day {
  year: number;
  month: number;
  day: number;
}

const DOUBTFUL_ORDER: Fault = {
  code: "ambiguous",
  cause: "the order of day, month and year is unclear; set the locale option",
};
const DOUBTFUL_CENTURY: Fault = {
  code: "ambiguous",
  cause: "a two-digit year has no century; write four digits, or set the twoDigitYearsFrom option",
};

function inOrder(numbers: string[], order: string): Fields {
  const field = (letter: string): string => numbers[order.indexOf(letter)]!;
  return [field("y"), +field("m"), +field("d")];
}

/** Three numbers. `undefined` where nothing tells their order. */
function arrangeNumeric(numbers: string[], order: string | undefined): Fields | undefined {
  const [first, second, third] = numbers as [string, string, string];
  if (first.length === 4) return inOrder(numbers, "ymd");
  if (order && (third.length !== 4 || order[2] === "y")) return inOrder(numbers, order);
  if (third.length !== 4) return;
  if (+first > 12 || +first === +second) return inOrder(numbers, "dmy");
  return +second > 12 ? inOrder(numbers, "mdy") : undefined;
}

/** Tells the year, month and day apart, among the numbers of a date and the month that it named. */
export function arrange(
  numbers: string[],
  namedMonth: number | undefined,
  order: string | undefined,
  firstYear: number | undefined,
): Day | Fault {
  const long = numbers.filter((number) => number.length > 2);
  if (
    numbers.length !== (namedMonth ? 2 : 3) ||
    long.length > 1 ||
    (long[0] && long[0].length !== 4)
  )
    return WRONG_TYPE;
  if (!namedMonth && numbers[1]!.length > 2) return WRONG_TYPE;
  let fields: Fields | undefined;
  if (namedMonth) {
    const yearFirst = long[0] ? numbers[0]!.length === 4 : order?.[0] === "y";
    fields = [numbers[yearFirst ? 0 : 1]!, namedMonth, +numbers[yearFirst ? 1 : 0]!];
  } else {
    fields = arrangeNumeric(numbers, order);
  }
  if ((fields?.[0] ?? numbers[2]!).length === 1) return WRONG_TYPE;
  if (!long[0] && firstYear === undefined) return DOUBTFUL_CENTURY;
  if (!fields) return DOUBTFUL_ORDER;
  const [year, month, day] = fields;
  return {
    year: long[0] ? +year : firstYear! + ((+year - (firstYear! % 100) + 100) % 100),
    month,
    day,
  };
}
