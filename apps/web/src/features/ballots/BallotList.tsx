"use client";

import { type BallotStatus, findBallots, getBallots } from "@guildhall/sdk/ballots";
import { useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Button, ButtonLink } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Filter, Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { BallotRow } from "./BallotRow";
import { statusLabel } from "./labels";
import { t } from "./list.words";

const STATUSES = [undefined, "Open", "Draft", "Closed", "Cancelled"] as const;

export function BallotList() {
  const viewer = useViewer();
  const [status, setStatus] = useState<BallotStatus>();
  const [mine, setMine] = useState(false);
  const chair = mine ? viewer : undefined;
  const ids = useChainQuery(["ballot ids", chair, status], (hall) => findBallots(hall, { chair, status }));

  const statuses = STATUSES.map((each) => [each, each ? statusLabel(each) : t("all")] as const);
  const chairs = [false, true].map((each) => [each, t(each ? "mine" : "anyChair")] as const);
  const showAll = () => {
    setStatus(undefined);
    setMine(false);
  };
  const empty =
    chair || status ? (
      <Empty title={t("noMatch")}>
        <Button variant="secondary" onClick={showAll}>
          {t("showAll")}
        </Button>
      </Empty>
    ) : (
      <Empty title={t("none")}>
        <p>{t("needs")}</p>
      </Empty>
    );
  return (
    <>
      <PageHeader
        title={t("title")}
        lead={
          <>
            <span className="block">{t("lead")}</span>
            <HelpLink topic="ballot-chair">{t("trust")}</HelpLink>
          </>
        }
        actions={<ButtonLink href="/ballots/new/">{t("new")}</ButtonLink>}
      />
      <div className="mb-4 flex flex-wrap justify-between gap-3">
        <Filter label={t("status")} options={statuses} value={status} onChange={setStatus} />
        {viewer && <Filter label={t("chair")} options={chairs} value={mine} onChange={setMine} />}
      </div>
      <Loaded query={ids} what={t("what")} rows={5}>
        {(found) =>
          found.length > 0 ? (
            <Paged key={`${chair}:${status}`} items={found}>
              {(page) => <BallotRows ids={page} />}
            </Paged>
          ) : (
            empty
          )
        }
      </Loaded>
    </>
  );
}

function BallotRows({ ids }: { ids: bigint[] }) {
  const ballots = useChainQuery(["ballots", ids], (hall) => getBallots(hall, { ids }));
  return (
    <Loaded query={ballots} what={t("what")} rows={5}>
      {(page) => (
        <Rows label={t("title")}>
          {page.map((ballot) => (
            <BallotRow key={ballot.id} ballot={ballot} />
          ))}
        </Rows>
      )}
    </Loaded>
  );
}
