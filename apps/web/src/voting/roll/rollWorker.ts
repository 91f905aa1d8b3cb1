import { type ErrorCode, explainError, type Message } from "@guildhall/sdk";
import { type Invitee, withLinks } from "@guildhall/sdk/meetings";
import { type RollOptions, type RollReport, readRoll } from "@guildhall/sdk/roll";

export interface RollRequest {
  input: string | Uint8Array;
  answers: RollOptions;
  seed: string | undefined;
}

/** A reading. With a seed, it also has its members' links. */
export type MemberList = RollReport & { invitees?: Invitee[] };

/** An error loses its class on the way, so it travels as its parts. */
export type RollReply = { reading: MemberList } | { code: ErrorCode; messages: Message[]; details: string | undefined };

addEventListener("message", async ({ data: { input, answers, seed } }: MessageEvent<RollRequest>) => {
  try {
    const reading = await readRoll(input, { ...answers, guess: false, guests: seed !== undefined });
    postMessage({ reading: seed ? withLinks(reading, { seed }) : reading } satisfies RollReply);
  } catch (error) {
    const { code, messages, details } = explainError(error);
    postMessage({ code, messages, details } satisfies RollReply);
  }
});
