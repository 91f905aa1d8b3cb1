import { cleanLine, cleanText } from "../words/clean.ts";
import type { Message } from "../words/message.ts";
import { PRIVATE_BODY_LIMIT, roomInBody, sealedSize } from "./envelope.ts";
import { byteLength, charactersOver, checkLength, LINE_LIMIT } from "./text.ts";
import { say } from "./text.words.ts";

/** A line is a title, name, proposal or note. A body is terms, a description or evidence: less if encrypted. */
export type TextKind = "line" | "body" | "privateBody";

const measure = (text: string, kind: TextKind) =>
  kind === "line"
    ? { tidy: cleanLine(text), room: LINE_LIMIT, sizeOf: byteLength }
    : {
        tidy: cleanText(text).trim(),
        room: kind === "body" ? roomInBody() : roomInBody({}, PRIVATE_BODY_LIMIT),
        sizeOf: sealedSize,
      };

/** Refuses a text that is too long by itself. Milestones and files take some of a body's room too. */
export function checkRoom(text: string, kind: TextKind): void {
  const { tidy, room, sizeOf } = measure(text, kind);
  checkLength(tidy, room, sizeOf);
}

/** Once four fifths of the room is used, how many more characters like those typed would fit, or how many must go. */
export function describeRoom(text: string, kind: TextKind): Message | undefined {
  const { tidy, room, sizeOf } = measure(text, kind);
  const used = sizeOf(tidy);
  if (used < room * 0.8) return undefined;
  if (used > room) return say("over", { count: charactersOver(tidy, room, sizeOf) });
  return say("left", { count: Math.floor(((room - used) * [...tidy].length) / used) });
}
