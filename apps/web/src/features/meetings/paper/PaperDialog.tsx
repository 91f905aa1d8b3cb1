import { asAccount } from "@guildhall/sdk";
import { getMember, type Member, readAnswers, type Way } from "@guildhall/sdk/meetings";
import { useRef } from "react";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Dialog } from "@/ui/Dialog";
import { WithinControl } from "@/ui/reader";
import { Skeleton } from "@/ui/Skeleton";
import { Words } from "@/ui/Words";
import { WithNames } from "@/voting/WithNames";
import { useNames } from "../members/names";
import type { Held } from "../WithMeeting";
import { useCast } from "./cast";
import { Paper } from "./Paper";
import { t } from "./words";

interface Props extends Held {
  way: Exclude<Way, "Own">;
  /** Whose paper it is. */
  address: Address;
  onClose(): void;
}

/** Someone else's paper, for their proxy or for the chair. */
export function PaperDialog(props: Props) {
  const { meeting, way, address, onClose } = props;
  const member = useChainQuery(
    ["other member", meeting.id, address],
    async (hall) => (await getMember(hall, { meeting, account: address })) ?? null,
  );
  const title = (
    <WithNames names={useNames(meeting.id)} of={[address]}>
      <WithinControl value={true}>
        <Words of={t.message(`for.${way}`, { member: asAccount(address) })} />
      </WithinControl>
    </WithNames>
  );
  return (
    <Dialog open onClose={onClose} title={title} readFirst>
      <Loaded query={member} what={t("member")}>
        {(found) => found && <TheirPaper {...props} member={found} />}
      </Loaded>
    </Dialog>
  );
}

function TheirPaper({ meeting, agenda, member, way, onClose }: Props & { member: Member }) {
  const cast = useCast(meeting, member);
  // The paper is shown even if the earlier one cannot be read, and is not taken away while that is read again.
  const isReady = useRef(false);
  isReady.current ||= !cast.isPending;
  if (!isReady.current) return <Skeleton what={t("whatCast")} rows={3} />;
  const earlier = cast.data && member.way === way ? readAnswers(agenda, cast.data) : undefined;
  return <Paper meeting={meeting} agenda={agenda} member={member} way={way} earlier={earlier} onDone={onClose} />;
}
