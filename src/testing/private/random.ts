/** Gives numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** A counter scrambled by multiplication. It is for test data, and is the same in every engine. */
export function seeded(seed: number | string): Random {
  let counter = 0;
  const scramble = (input: number): number => {
    const mixed = Math.imul(input ^ (input >>> 16), 0x45d9f3b);
    const twice = Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  for (const character of String(seed)) counter = scramble(counter + character.codePointAt(0)!);
  return () => scramble((counter = (counter + 0x9e3779b9) | 0)) / 2 ** 32;
}

/** A number from `min` to `max`. Their difference may be too large to hold. */
export function between(random: Random, min: number, max: number): number {
  const share = random();
  return Math.max(min, Math.min(max, min * (1 - share) + max * share));
}

/** A whole number from `min` to `max`, both included. */
export function wholeBetween(random: Random, min: number, max: number): number {
  return Math.min(max, Math.floor(between(random, min, max + 1))) + 0;
}

export function pick<T>(random: Random, items: ArrayLike<T>): T {
  return items[wholeBetween(random, 0, items.length - 1)]!;
}
