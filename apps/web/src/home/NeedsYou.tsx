import { type Hall, plural, sortTasks, type Task } from "@guildhall/sdk";
import { getBallotTasks } from "@guildhall/sdk/ballots";
import { getBankTasks } from "@guildhall/sdk/bank";
import { agreementTasks, recordsForTasks } from "@guildhall/sdk/escrow";
import { useState } from "react";
import type { Address } from "viem";
import { useHead, useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import {
  myAgreementsQuery,
  useHiddenInvitations,
  useMyAgreements,
  useMyAgreementsSoFar,
  useRecords,
} from "@/features/escrow";
import { queryClient } from "@/start/start";
import { Button, ButtonLink } from "@/ui/Button";
import { Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { TaskRow } from "./TaskRow";

/** Starts the slowest of the page's reads. */
export const readAhead = (hall: Hall, account: Address) => queryClient.prefetchQuery(myAgreementsQuery(hall, account));

export function NeedsYou({ account }: { account: Address }) {
  // Started here, so that it does not wait for the chain's time.
  useMyAgreements(account);
  return (
    <>
      <PageHeader title="Needs you" lead="What is waiting for this account, soonest deadline first." />
      <Loaded query={useHead()} what="what needs you" rows={4}>
        {() => <Tasks account={account} />}
      </Loaded>
      <nav aria-label="Start something" className="mt-10 space-y-3">
        <h2 className="eyebrow">Start something</h2>
        <div className="flex flex-wrap gap-2 max-sm:*:grow">
          <ButtonLink variant="secondary" href="/agreements/new/">
            New agreement
          </ButtonLink>
          <ButtonLink variant="secondary" href="/ballots/new/">
            New ballot
          </ButtonLink>
          <ButtonLink variant="secondary" href="/banks/new/">
            Open a bank
          </ButtonLink>
        </div>
      </nav>
    </>
  );
}

function Tasks({ account }: { account: Address }) {
  const now = useNow();
  const hidden = useHiddenInvitations(account);
  const [showHidden, setShowHidden] = useState(false);
  const agreements = useMyAgreements(account);
  const soFar = useMyAgreementsSoFar(account);
  const known = agreements.data ?? soFar ?? [];
  const ballots = useChainQuery(["ballot tasks", account], (hall) => getBallotTasks(hall, { account, now }));
  const banks = useChainQuery(["bank tasks", account], (hall) => getBankTasks(hall, { account, now }));

  const records = useRecords(recordsForTasks(known, account, now));

  const tasks = sortTasks([
    ...agreementTasks(known, account, now, records),
    ...(ballots.data ?? []),
    ...(banks.data ?? []),
  ]);
  const own = tasks.filter(({ invitation }) => !invitation);
  const invitations = tasks.filter(({ invitation }) => invitation);
  const visible = invitations.filter(({ record }) => showHidden || !("id" in record && hidden.has(record.id)));
  const allRead = [agreements, ballots, banks].every(({ data }) => data);

  const list = (label: string, items: Task[]) => (
    <Paged items={items}>
      {(page) => (
        <Rows label={label}>
          {page.map((task) => (
            <TaskRow
              key={task.key ?? `${Object.values(task.record)}:${task.action}`}
              task={task}
              account={account}
              agreements={known}
            />
          ))}
        </Rows>
      )}
    </Paged>
  );
  return (
    <div className="space-y-6">
      {own.length > 0 && <div>{list("Needs you", own)}</div>}
      {allRead && own.length + visible.length === 0 && (
        <Empty title="Nothing needs you">
          Stakes to pay, offers, disputes, rulings, ballots and money to collect appear here.
        </Empty>
      )}
      {visible.length > 0 && (
        <section>
          <h2 className="text-lg font-semibold">Invitations</h2>
          <p className="mt-1 mb-3 text-sm text-muted">
            Someone else named you in these. Anyone can, so check who they are from before you pay or start work.
          </p>
          {list("Invitations", visible)}
        </section>
      )}
      {visible.length < invitations.length && (
        <Button variant="quiet" small onClick={() => setShowHidden(true)}>
          Show {plural(invitations.length - visible.length, "hidden invitation")}
        </Button>
      )}
      <Loaded query={agreements} what="your agreements" rows={1}>
        {() => null}
      </Loaded>
      <Loaded query={ballots} what="your ballots" rows={1}>
        {() => null}
      </Loaded>
      <Loaded query={banks} what="your banks" rows={1}>
        {() => null}
      </Loaded>
    </div>
  );
}
