import { type ErrorCode, explainError } from "@guildhall/sdk";
import { type RollAnswers, type RollReading, readRoll } from "@guildhall/sdk/roll";

export interface RollRequest {
  input: string | Uint8Array;
  answers: RollAnswers;
}

/** An error loses its class on the way, so it travels as its parts. */
export type RollReply = { reading: RollReading } | { code: ErrorCode; message: string; details: string | undefined };

addEventListener("message", async ({ data: { input, answers } }: MessageEvent<RollRequest>) => {
  try {
    postMessage({ reading: await readRoll(input, answers) } satisfies RollReply);
  } catch (error) {
    const { code, message, details } = explainError(error);
    postMessage({ code, message, details } satisfies RollReply);
  }
});
