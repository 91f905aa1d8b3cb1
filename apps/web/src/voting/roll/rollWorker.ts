import { type ErrorCode, explainError, type Message } from "@guildhall/sdk";
import { type RollOptions, type RollReport, readRoll } from "@guildhall/sdk/roll";

export interface RollRequest {
  input: string | Uint8Array;
  answers: RollOptions;
}

/** An error loses its class on the way, so it travels as its parts. */
export type RollReply = { reading: RollReport } | { code: ErrorCode; messages: Message[]; details: string | undefined };

addEventListener("message", async ({ data: { input, answers } }: MessageEvent<RollRequest>) => {
  try {
    postMessage({ reading: await readRoll(input, { ...answers, guess: false }) } satisfies RollReply);
  } catch (error) {
    const { code, messages, details } = explainError(error);
    postMessage({ code, messages, details } satisfies RollReply);
  }
});
