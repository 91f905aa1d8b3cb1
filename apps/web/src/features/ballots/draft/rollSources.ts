import { asText, type Hall } from "@guildhall/sdk";
import { type Ballot, getRoll, isWeighted, writeRollCsv } from "@guildhall/sdk/ballots";
import { type RollSource, sourceOfText } from "@/voting/roll/source";
import { t } from "./words";

/** A published roll, as if its chair had typed it. */
export async function sourceOfBallot(hall: Hall, ballot: Ballot): Promise<RollSource> {
  const voters = await getRoll(hall, { ballot });
  const weighted = isWeighted(ballot);
  const text = weighted
    ? writeRollCsv(voters, ballot.roll.weightDecimals)
    : voters.map(({ address }) => `${address}\n`).join("");
  return sourceOfText(text, { name: t("file.ofBallot", { id: asText(`${ballot.id}`) }), weighted });
}
