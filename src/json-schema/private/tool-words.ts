/* The keywords that the strict mode of some service rejects. The subset for tools has sentences in their place. */
import { type Json, tell } from "./context.js";

const count = (number: unknown, noun: string): string =>
  `${number as number} ${noun}${number === 1 ? "" : "s"}`;

/** Gives the sentence for a keyword's value, or `undefined` where every service accepts that value. */
type ToSentence = (value: never) => string | undefined;

const SENTENCES: Readonly<Record<string, ToSentence>> = {
  // Anthropic
  minimum: (bound: number) => `At least ${bound}.`,
  exclusiveMinimum: (bound: number) => `Greater than ${bound}.`,
  maximum: (bound: number) => `At most ${bound}.`,
  exclusiveMaximum: (bound: number) => `Less than ${bound}.`,
  multipleOf: (step: number) => `A multiple of ${step}.`,
  minLength: (length: number) => `At least ${count(length, "character")}.`,
  maxLength: (length: number) => `At most ${count(length, "character")}.`,
  minItems: (length: number) => (length > 1 ? `At least ${count(length, "item")}.` : undefined),
  maxItems: (length: number) => `At most ${count(length, "item")}.`,
  // OpenAI
  pattern: (source: string) => (hasLookaround(source) ? `It must match /${source}/.` : undefined),
  // Gemini
  enum: (members: unknown[]) =>
    members.every((member) => typeof member === "string")
      ? undefined
      : `One of: ${members.map((member) => JSON.stringify(member)).join(", ")}.`,
};

function hasLookaround(source: string): boolean {
  return /\(\?<?[=!]/.test(source.replace(/\\./gs, "_"));
}

/** The schema with a sentence in its description for each keyword that a service would reject. */
export function withKeywordsInWords(schema: Json): Json {
  const kept = { ...schema };
  const sentences: string[] = [];
  for (const [keyword, toSentence] of Object.entries(SENTENCES)) {
    const sentence = keyword in schema && toSentence(schema[keyword] as never);
    if (!sentence) continue;
    delete kept[keyword];
    sentences.push(sentence);
  }
  if (schema.anyOf) kept.anyOf = (schema.anyOf as Json[]).map(withKeywordsInWords);
  return tell(kept, ...sentences);
}
