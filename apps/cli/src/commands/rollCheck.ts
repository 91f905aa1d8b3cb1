import { plural } from "@guildhall/sdk";
import { type RollAnswers, type RollQuestion, type RollReading, readRoll } from "@guildhall/sdk/roll";
import { formatUnits } from "viem";
import { readInput } from "../files.ts";

const FLAGS: Record<RollQuestion["id"], string> = {
  sheet: "--sheet",
  addressColumn: "--address-column",
  weightColumn: "--weight-column",
  decimalMark: "--decimal-mark",
};

function refusalFor({ id, cause, answers }: RollQuestion): Error {
  const lines = answers.map(({ value, label }) => `  ${FLAGS[id]} ${value.padEnd(5)}  ${label}`);
  return new Error([`${cause} Run this again with one of:`, ...lines].join("\n"));
}

function asJson({ entries, weightDecimals, totalWeight, problems }: RollReading): string {
  return JSON.stringify({
    voters: entries.length,
    totalWeight: formatUnits(totalWeight, weightDecimals),
    entries: entries.map(({ address, weight }) => ({ address, weight: formatUnits(weight, weightDecimals) })),
    problems,
  });
}

function asText({ entries, weightDecimals, totalWeight, problems, notes }: RollReading): string {
  return [
    `${plural(entries.length, "voter")}, with a total weight of ${formatUnits(totalWeight, weightDecimals)}.`,
    ...notes,
    problems.length === 0 ? "No problems." : "",
    ...problems.map(({ line, reason }) => `Line ${line}: ${reason}`),
  ].join("\n");
}

export async function rollCheck(file: string, { json, ...answers }: RollAnswers & { json?: boolean }): Promise<void> {
  const reading = await readRoll(await readInput(file), answers);
  if (reading.questions[0]) throw refusalFor(reading.questions[0]);

  console.log(json ? asJson(reading) : asText(reading));
  if (reading.problems.length > 0) throw new Error(`This roll has ${plural(reading.problems.length, "problem")}.`);
}
