import type { Ballot } from "@guildhall/sdk/ballots";
import { Loaded } from "@/chain/Loaded";
import { useBallot, useBallotText } from "../queries";
import { VoteCard } from "./VoteCard";
import { t } from "./words";

export function PaperById({ id }: { id: bigint }) {
  return (
    <Loaded query={useBallot(`${id}`)} what={t("options")} rows={5}>
      {(ballot) => <WithText ballot={ballot} />}
    </Loaded>
  );
}

function WithText({ ballot }: { ballot: Ballot }) {
  return (
    <Loaded query={useBallotText(ballot)} what={t("options")} rows={5}>
      {(text) => <VoteCard ballot={ballot} proposals={text.messages.proposals} />}
    </Loaded>
  );
}
