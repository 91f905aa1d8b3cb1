import * as v from "valibot";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { parseAddress } from "../../../values/address.ts";
import { isObject } from "../../../values/envelope.ts";
import { bytes, Digits, SIGNED_BY_MEMBER } from "../../../values/signedJson.ts";
import { asText } from "../../../words/message.ts";
import { PAPER_LIMIT } from "../agenda/agenda.ts";
import type { SignedPaper } from "./signing.ts";
import { say } from "./words.ts";

/** A signed paper in the form that a relay takes and stores. Figures that can outgrow a double are strings of digits. */
export function paperToJson({
  meetingId,
  member,
  signer,
  answers,
  signedAt,
  index,
  weight,
  proof,
  signature,
}: SignedPaper) {
  return { meetingId: `${meetingId}`, member, signer, answers, signedAt, index, weight: `${weight}`, proof, signature };
}

export const Answers = bytes(0, PAPER_LIMIT);

const Paper = v.object({
  meetingId: Digits,
  member: v.string(),
  signer: v.string(),
  answers: Answers,
  ...SIGNED_BY_MEMBER,
});

/** Checks the form of a paper that anyone may have sent. Whether it would count is for `checkSignedPaper` to say. */
export function paperFromJson(value: unknown): SignedPaper {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", say("notAnObject"));
  const { success, output, issues } = v.safeParse(Paper, value, { abortEarly: true });
  if (!success) {
    const field = `${issues[0].path?.[0].key}`;
    throw new GuildhallError("InvalidInput", say("wrongField", { field: asText(field) }), { field });
  }
  const addressIn = (field: "member" | "signer") => inField(field, () => parseAddress(output[field]));
  return { ...output, member: addressIn("member"), signer: addressIn("signer") };
}
