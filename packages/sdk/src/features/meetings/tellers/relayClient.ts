import { shareSize, shuffleSize } from "@guildhall/belenios/sizes";
import * as v from "valibot";
import { type Hex, size } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { askOffer, askStatus, handToRelay, type Relayed, type RelayOffer } from "../../../chain/relay.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { parseAddress } from "../../../values/address.ts";
import { checkArguments, idOf } from "../../../values/arguments.ts";
import { isObject } from "../../../values/envelope.ts";
import { bytes, Digits, SIGNED_BY_MEMBER, whole } from "../../../values/signedJson.ts";
import { asText } from "../../../words/message.ts";
import { type Agenda, MAX_TELLERS } from "../agenda/agenda.ts";
import { isRanking } from "../agenda/answers.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { askedIn } from "../secret/layout.ts";
import { mostMembers } from "../secret/secrecy.ts";
import { tellersOf } from "./board.ts";
import { aSignedPage, type SignedTellerPage, TELLER_PAGE_BYTES } from "./posting.ts";
import { KEY_ROUNDS } from "./topics.ts";
import { say } from "./words.ts";

/** A signed page in the form that a relay takes and stores. */
export const tellerPageToJson = (page: SignedTellerPage) => ({ ...page, meetingId: `${page.meetingId}` });

/** In one spelling, so that a page in another is known for the same. */
const lowerBytes = (least: number, most: number) =>
  v.pipe(
    bytes(least, most),
    v.transform((text) => text.toLowerCase() as Hex),
  );

const Page = v.object({
  meetingId: Digits,
  seat: whole(0, MAX_TELLERS - 1),
  teller: v.string(),
  topic: lowerBytes(32, 32),
  hashes: v.pipe(v.array(lowerBytes(32, 32)), v.minLength(1), v.maxLength(128)),
  number: whole(0, 127),
  data: lowerBytes(0, TELLER_PAGE_BYTES),
  signature: SIGNED_BY_MEMBER.signature,
});

/** Checks the form of a page that anyone may have sent. Whether it would stand is for `checkTellerPage` to say. */
export function tellerPageFromJson(value: unknown): SignedTellerPage {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", say("notAPage"));
  const { success, output, issues } = v.safeParse(Page, value, { abortEarly: true });
  if (success) return { ...output, teller: inField("teller", () => parseAddress(output.teller)) };
  const field = `${issues[0].path?.[0].key}`;
  throw new GuildhallError("InvalidInput", say("wrongField", { field: asText(field) }), { field });
}

/** The most bytes that a page takes in a transaction. */
export const sizeOfTellerPage = ({ hashes, data, signature }: SignedTellerPage): number =>
  32 * (13 + hashes.length) + size(data) + size(signature);

/** No message for a key is longer. */
const KEY_MESSAGE_BYTES = 2_000;

/**
 * The most pages and bytes that one honest teller sends in a meeting: for a key, a shuffle at each place in the line,
 * since another teller's may get there first, and a share. A relay's budget follows from it.
 *
 * @param stage With "key", only what is sent before the close.
 */
export function tellerAllowance(
  agenda: Agenda,
  rollSize: number,
  stage: "key" | "count",
): { pages: number; bytes: number } {
  const members = Math.min(rollSize, mostMembers(agenda));
  const asked = askedIn(agenda);
  const shuffles = agenda.questions.some(isRanking) ? (agenda.secret?.threshold ?? 0) : 0;
  const messages = [
    ...KEY_ROUNDS.map(() => KEY_MESSAGE_BYTES),
    ...(stage === "key"
      ? []
      : [...Array<number>(shuffles).fill(shuffleSize(asked, members)), shareSize(asked, members)]),
  ];
  return {
    pages: messages.reduce((sum, length) => sum + Math.ceil(length / TELLER_PAGE_BYTES), 0),
    bytes: messages.reduce((sum, length) => sum + length, 0),
  };
}

/**
 * Whether the configured relay would pay for the tellers' messages in this meeting now.
 *
 * @example
 * const { sponsored } = await getTellerOffer(hall, { meeting: 1n });
 */
export async function getTellerOffer(hall: Hall, input: MeetingInput): Promise<RelayOffer> {
  checkArguments(hall, input, meetingInput);
  return askOffer(hall, `meetings/${idOf(input.meeting)}/tellers`, tellersOf(hall).address);
}

/**
 * Hands a signed message to the relay, which has it on disk when this resolves.
 *
 * @example
 * await sendTellerPagesToRelay(hall, { pages: await signTellerMessage(hall, { wallet, message }) });
 */
export async function sendTellerPagesToRelay(hall: Hall, input: { pages: readonly SignedTellerPage[] }): Promise<void> {
  checkArguments(hall, input, { pages: v.array(aSignedPage) });
  for (const page of input.pages) await handToRelay(hall, "teller-pages", tellerPageToJson(page));
}

/** What the relay says of the last page that it took for a seat. It is only a hint. */
export const getRelayedPage = (hall: Hall, meetingId: bigint, seat: number) =>
  askStatus(hall, `meetings/${meetingId}/tellers/${seat}`, v.object({ topic: bytes(32, 32) })) satisfies Promise<
    (Relayed & { topic: Hex }) | undefined
  >;
