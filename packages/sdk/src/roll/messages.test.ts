import assert from "node:assert/strict";
import { test } from "node:test";
import { ADDRESSES, expand } from "../../test/rolls.ts";
import { inEnglish, partsOf } from "../words/index.ts";
import { readRoll } from "./index.ts";

const read = (text: string) => readRoll(expand(text));

test("a reading's sentences keep their released words, and its messages say the same after a worker's copy", async () => {
  const list = `Members\nName,Address,Votes\n${"\n".repeat(1_000)}Ann,@A,2\nBo,@a,1\nCy,0x12,1\nDi,@B,{many}`;
  const { notes, problems, messages } = structuredClone(await read(list));
  assert.deepEqual(notes, ["Lines 1, 2 were read as headings.", "The weights come from column “Votes”."]);
  assert.deepEqual(messages.notes.map(inEnglish), notes);

  const reasons = [
    `${ADDRESSES.A} is a duplicate: it is already on line 1003.`,
    "“0x12” is not a valid address. An address has 40 characters after 0x, and this has 2.",
    "The weight “{many}” is not a number.",
  ];
  assert.deepEqual(
    problems.map(({ reason, messages }) => [reason, inEnglish(messages.reason)]),
    reasons.map((reason) => [reason, reason]),
  );
});

test("a question can be translated, all but what it quotes from the file", async () => {
  const { questions } = await read("Address,Plots,Hours\n@A,7,2\n@B,3,9");
  const [{ cause, answers, messages }] = questions;
  assert.equal(
    cause,
    "More than one column could be the weight: column “Plots”, column “Hours”. Which column has the weights?",
  );
  assert.deepEqual(
    answers.map(({ label }) => label),
    ["Column “Plots”: “7”, “3”", "Column “Hours”: “2”, “9”", "None: everyone has one vote"],
  );

  const language = { tag: "de", patterns: { "sdk.roll.reading.column.named": "Spalte „{heading}“" } };
  const parts = partsOf(messages.cause, { language });
  assert.deepEqual(
    parts.filter((part) => typeof part !== "string").map(({ text }) => text),
    ["Plots", "Hours"],
  );
  assert.equal(parts.filter((part) => part === "Spalte „").length, 2);
});
