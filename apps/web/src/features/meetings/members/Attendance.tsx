import { formatWeight, isWeighted } from "@guildhall/sdk/ballots";
import { type Attendee, getAttendance, hasClosed, hasWholeRoll, meetingStatusAt } from "@guildhall/sdk/meetings";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { getAddress } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { fixedQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Filter, Paged } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { WithNames } from "@/voting/WithNames";
import { useViewer } from "@/wallet/viewer";
import { PaperDialog } from "../paper/PaperDialog";
import type { Held } from "../WithMeeting";
import { NameFiles } from "./NameFiles";
import { useNames } from "./names";
import { t } from "./words";

/** Who has voted and who has not. It takes the whole roll and every paper, so only the chair gets it unasked. */
export function Attendance(held: Held) {
  const { meeting } = held;
  const hall = useHall();
  const [asked, setAsked] = useState(false);
  const isShown = useViewer() === meeting.chair || asked;
  const { id, seal, journalHash, roll, frozen } = meeting;
  // A draft's roll can be replaced by one of the same size and weight, so it is read again on every block.
  const key = ["attendance", id, seal, journalHash, roll.published];
  const query = fixedQuery(hall, key, isShown && hasWholeRoll(meeting) && (() => getAttendance(hall, { meeting })));
  const attendance = useQuery({
    ...query,
    queryKey: frozen ? query.queryKey : ["state", ...key],
    placeholderData: keepPreviousData,
    structuralSharing: false,
  });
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
  const viewer = useViewer();
  const isOpen = meetingStatusAt(meeting, useNow()) === "Open";
  const [hasVoted, setHasVoted] = useState(hasClosed(meeting));
  const [search, setSearch] = useState("");
  const [entering, setEntering] = useState<Attendee>();
  const mayEnter = isOpen && viewer === meeting.chair && meeting.rules.mayEnterPapers;

  const voted = attendance.filter(({ way }) => way).length;
  const sought = search.trim().toLowerCase();
  const matches = ({ address }: Attendee) =>
    address.includes(sought) || names?.[address]?.toLowerCase().includes(sought);
  // The named come first, in the order of their names.
  const nameOf = ({ address }: Attendee) => names?.[address]?.toLowerCase() ?? "\uffff";
  const shown = attendance
    .filter((member) => (member.way !== undefined) === hasVoted && matches(member))
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  const filters = [
    [false, t("waiting", { count: attendance.length - voted })],
    [true, t("voted", { count: voted })],
  ] as const;

  const row = (member: Attendee) => (
    <li key={member.address} className="flex min-h-11 flex-wrap items-center gap-x-3 gap-y-1 py-1">
      <span className="min-w-0 flex-1">
        <Account address={getAddress(member.address)} />
      </span>
      {isWeighted({ roll: meeting.members }) && formatWeight(member.weight, meeting.roll)}
      {member.way && <Badge tone="accent">{t(`way.${member.way}`)}</Badge>}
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
