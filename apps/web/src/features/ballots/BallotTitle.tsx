import { asText } from "@guildhall/sdk";
import type { Ballot } from "@guildhall/sdk/ballots";
import { useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { Words } from "@/ui/Words";
import { ballotQuery, useBallotText } from "./queries";
import { t } from "./title.words";

/** A ballot's title, and its number until that has loaded. Passing the `ballot` saves reading it. */
export function BallotTitle({ id, ballot }: { id: bigint; ballot?: Ballot }) {
  const read = useQuery({ ...ballotQuery(useHall(), `${id}`), enabled: !ballot });
  const title = useBallotText(ballot ?? read.data).data?.messages.title;
  return <Words of={title ?? t.message("numbered", { id: asText(`${id}`) })} />;
}
