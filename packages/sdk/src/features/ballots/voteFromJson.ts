import * as v from "valibot";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { parseAddress } from "../../values/address.ts";
import { isObject } from "../../values/envelope.ts";
import { Digits, SIGNED_BY_MEMBER, whole } from "../../values/signedJson.ts";
import { asText } from "../../words/message.ts";
import { MAX_PROPOSALS } from "./setup.ts";
import type { SignedVote } from "./signedVotes.ts";
import { say } from "./voteJson.words.ts";

const Vote = v.object({
  ballotId: Digits,
  voter: v.string(),
  choices: v.pipe(v.array(whole(1, MAX_PROPOSALS)), v.maxLength(MAX_PROPOSALS)),
  ...SIGNED_BY_MEMBER,
});

/** Checks the form of a vote that anyone may have sent. Whether it would count is for `checkSignedVote` to say. */
export function voteFromJson(value: unknown): SignedVote {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", say("notAnObject"));
  const { success, output, issues } = v.safeParse(Vote, value, { abortEarly: true });
  if (success) return { ...output, voter: inField("voter", () => parseAddress(output.voter)) };
  const field = issues[0].path?.[0].key as keyof SignedVote;
  throw new GuildhallError("InvalidInput", say(`wrong.${field}`, { field: asText(field) }), { field });
}
