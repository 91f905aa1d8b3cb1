import { type Meeting, meetingTitle } from "@guildhall/sdk/meetings";
import { useHall } from "@/chain/hall";
import { useFixedQuery } from "@/chain/queries";
import { UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";

export function MeetingTitle({ meeting }: { meeting: Meeting }) {
  const { key, read, standIn } = meetingTitle(useHall(), meeting);
  const { data: title } = useFixedQuery(["meeting title", ...key], async () => (await read()) ?? null);
  return typeof title === "string" ? <UserWords text={title} /> : <Words of={standIn} />;
}
