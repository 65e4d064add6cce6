/* ai: a tool's input, described to a model by its JSON Schema. The model here is a mock. */
import assert from "node:assert/strict";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { ensureInteger, ensureString, shape, withJsonSchema } from "ensurekit";

const forecast = tool({
  inputSchema: withJsonSchema(
    shape({
      city: ensureString.with({ description: "Where" }),
      days: ensureInteger.with({ max: 7, default: 1 }),
    }),
  ),
  execute: (input) => {
    // @ts-expect-error -- a wrong key
    assert.equal(input.ctiy, undefined);
    return `${input.city}, ${input.days.toFixed()}`;
  },
});

const none = { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0, text: 0, reasoning: 0 };
const model = new MockLanguageModelV3({
  doGenerate: {
    content: [
      { type: "tool-call", toolCallId: "1", toolName: "forecast", input: '{"city":"Oslo"}' },
    ],
    finishReason: { unified: "tool-calls", raw: undefined },
    usage: { inputTokens: none, outputTokens: none },
    warnings: [],
  },
});

const { toolResults } = await generateText({ model, tools: { forecast }, prompt: "Oslo?" });
assert.equal(toolResults[0]?.output, "Oslo, 1");
assert.match(
  JSON.stringify(model.doGenerateCalls[0]?.tools),
  /"city":\{"type":"string","description":"Where"\}/,
);
