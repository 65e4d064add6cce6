/*
 * The strict tool mode of each service rejects some keywords. They are replaced by sentences in the
 * description, which a model still reads.
 */
import type { Json } from "../context.js";

const count = (number: unknown, noun: string): string =>
  `${number as number} ${noun}${number === 1 ? "" : "s"}`;

/**
 * Returns the sentence for a keyword's value, or `undefined` if every service accepts that value.
 */
type ToSentence = (value: never) => string | undefined;

/** The keywords, under the name of the service that rejects them. */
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
  return withSentences(kept, ...sentences);
}

/** Sentence punctuation at the end of a text, which may be inside closing quotes or brackets. */
const PUNCTUATED = /[.!?:;,…。！？]["'”’)\]]?$/;

function joinSentences(text: string, next: string): string {
  const before = text.trimEnd();
  return PUNCTUATED.test(before) ? `${text} ${next}` : `${before}. ${next}`;
}

/** Adds sentences to a schema's description. Falsy ones are skipped. */
export function withSentences(schema: Json, ...sentences: unknown[]): Json {
  const texts = [schema.description, ...sentences].filter(Boolean).map(String);
  return texts.length ? { ...schema, description: texts.reduce(joinSentences) } : schema;
}
