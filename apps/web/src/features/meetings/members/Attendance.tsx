import { formatWeight, isWeighted } from "@guildhall/sdk/ballots";
import { type Attendee, hasClosed, hasWholeRoll, meetingStatusAt } from "@guildhall/sdk/meetings";
import { useMemo, useState } from "react";
import { getAddress } from "viem";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { Filter, Paged } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { MemberName } from "@/voting/MemberName";
import { WithNames } from "@/voting/WithNames";
import { useViewer } from "@/wallet/viewer";
import { CopyTheirLink } from "../links/CopyTheirLink";
import { useKept } from "../links/invitees";
import { PaperDialog } from "../paper/PaperDialog";
import type { Held } from "../WithMeeting";
import { NameFiles } from "./NameFiles";
import { useNames } from "./names";
import { useAttendance } from "./useAttendance";
import { t } from "./words";

/** Who has voted and who has not. It takes the whole roll and every paper, so only the chair gets it unasked. */
export function Attendance(held: Held) {
  const { meeting } = held;
  const [asked, setAsked] = useState(false);
  const isShown = useViewer() === meeting.chair || asked;
  const attendance = useAttendance(meeting, isShown);
  if (!hasWholeRoll(meeting)) return null;
  return (
    <Card title={t("title")}>
      {isShown ? (
        <Loaded query={attendance} what={t("what")}>
          {(found) => <Members {...held} attendance={found} />}
        </Loaded>
      ) : (
        <Button variant="secondary" small onClick={() => setAsked(true)}>
          {t("show")}
        </Button>
      )}
    </Card>
  );
}

function Members({ attendance, ...held }: Held & { attendance: Attendee[] }) {
  const { meeting } = held;
  const names = useNames(meeting.id);
  const kept = useKept(meeting.id);
  const invitees = useMemo(
    () => new Map(kept?.flatMap((invitee) => (invitee.role === "member" ? [[invitee.address, invitee]] : []))),
    [kept],
  );
  const viewer = useViewer();
  const isOpen = meetingStatusAt(meeting, useNow()) === "Open";
  const [hasVoted, setHasVoted] = useState(hasClosed(meeting));
  const [search, setSearch] = useState("");
  const [entering, setEntering] = useState<Attendee>();
  const mayEnter = isOpen && viewer === meeting.chair && meeting.rules.mayEnterPapers;

  const voted = attendance.filter(({ way }) => way).length;
  const sought = search.trim().toLowerCase();
  const matches = ({ address }: Attendee) =>
    [address, names?.[address], invitees.get(address)?.name, invitees.get(address)?.email].some((text) =>
      text?.toLowerCase().includes(sought),
    );
  // The named come first, in the order of their names.
  const nameOf = ({ address }: Attendee) =>
    (names?.[address] ?? invitees.get(address)?.name)?.toLowerCase() ?? "\uffff";
  const shown = attendance
    .filter((member) => (member.way !== undefined) === hasVoted && matches(member))
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  const filters = [
    [false, t("waiting", { count: attendance.length - voted })],
    [true, t("voted", { count: voted })],
  ] as const;

  function linkOf({ address }: Attendee) {
    const invitee = invitees.get(address);
    return invitee?.code && <CopyTheirLink id={meeting.id} invitee={invitee} />;
  }
  const row = (member: Attendee) => (
    <li key={member.address} className="flex min-h-11 flex-wrap items-center gap-x-3 gap-y-1 py-1">
      <span className="min-w-0 flex-1">
        <MemberName address={member.address} invitee={invitees.get(member.address)} />
      </span>
      {isWeighted({ roll: meeting.members }) && formatWeight(member.weight, meeting.roll)}
      {member.way && <Badge tone="accent">{t(`way.${member.way}`)}</Badge>}
      {isOpen && viewer === meeting.chair && linkOf(member)}
      {mayEnter && member.way !== "Own" && (
        <Button variant="quiet" small onClick={() => setEntering(member)}>
          {t(member.way === "Entered" ? "reenter" : "enter")}
        </Button>
      )}
    </li>
  );
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <Filter label={t("filter")} options={filters} value={hasVoted} onChange={setHasVoted} />
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="control flex-1 basis-48"
        />
      </div>
      {shown.length === 0 && <p className="text-muted">{t("nobody")}</p>}
      <Paged key={`${hasVoted} ${sought}`} items={shown} size={10}>
        {(page) => (
          <WithNames names={names} of={page.map(({ address }) => address)}>
            <ul aria-label={t("title")} className="divide-y divide-rule text-sm empty:hidden">
              {page.map(row)}
            </ul>
          </WithNames>
        )}
      </Paged>
      <NameFiles meeting={meeting} attendance={attendance} />
      {entering && mayEnter && (
        <PaperDialog
          {...held}
          way="Entered"
          address={getAddress(entering.address)}
          onClose={() => setEntering(undefined)}
        />
      )}
    </>
  );
}
