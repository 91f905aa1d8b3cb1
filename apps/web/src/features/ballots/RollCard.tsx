import {
  type Ballot,
  formatWeight,
  getRollPage,
  isRollComplete,
  isWeighted,
  ROLL_PAGE_SIZE,
} from "@guildhall/sdk/ballots";
import { useMemo, useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { Button } from "@/ui/Button";
import { Paged } from "@/ui/List";
import { Card, Facts } from "@/ui/Page";
import { VoterList } from "@/voting/roll/VoterList";
import { LookUp } from "./LookUp";
import { t } from "./roll.words";

/** A divisor of `ROLL_PAGE_SIZE`, so that one screen never needs two pages of the roll. */
const SHOWN = 8;

export function RollCard({ ballot }: { ballot: Ballot }) {
  const { roll } = ballot;
  const [browsing, setBrowsing] = useState(false);
  const places = useMemo(() => Array.from({ length: roll.published }, (_, place) => place), [roll.published]);
  if (roll.size === 0) return <Card title={t("title")}>{t("none")}</Card>;

  return (
    <Card title={t("title")}>
      <p className="text-sm text-muted">{t("lead")}</p>
      <Facts
        rows={[
          [t("voters"), t("count", { count: roll.size })],
          !isRollComplete(ballot) && [t("published"), t("count", { count: roll.published })],
          isWeighted(ballot) && [t("totalWeight"), formatWeight(roll.totalWeight, roll)],
        ]}
      />
      <div className="border-t border-rule pt-3">
        {browsing || roll.size <= ROLL_PAGE_SIZE ? (
          <Paged items={places} size={SHOWN}>
            {([first = 0]) => <Members ballot={ballot} first={first} />}
          </Paged>
        ) : (
          <Button variant="secondary" small onClick={() => setBrowsing(true)}>
            {t("browse")}
          </Button>
        )}
      </div>
      <LookUp ballot={ballot} />
    </Card>
  );
}

function Members({ ballot, first }: { ballot: Ballot; first: number }) {
  const page = Math.floor(first / ROLL_PAGE_SIZE);
  const from = first % ROLL_PAGE_SIZE;
  const revision = ballot.status === "Draft" ? ballot.lastBlock : ballot.seal;
  const voters = useFixedQuery(["roll page", ballot.id, revision, page], (hall) =>
    getRollPage(hall, { ballot: ballot.id, page }),
  );
  return (
    <Loaded query={voters} what={t("what")}>
      {(found) => <VoterList voters={found.slice(from, from + SHOWN)} scale={isWeighted(ballot) && ballot.roll} />}
    </Loaded>
  );
}
