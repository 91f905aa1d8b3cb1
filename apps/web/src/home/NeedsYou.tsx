import { sortTasks } from "@guildhall/sdk";
import { useState } from "react";
import type { Address } from "viem";
import { useHead } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { FEATURES } from "@/features/registry";
import { Button, ButtonLink } from "@/ui/Button";
import { Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { plain } from "@/words/plain";
import { Money } from "./Money";
import { t } from "./needsYou.words";
import { TaskRow } from "./TaskRow";
import { useInboxes, useIsHidden } from "./useInboxes";

export { readAhead } from "./useInboxes";

export function NeedsYou({ account }: { account: Address }) {
  // Read here, so that they do not wait for the chain's time.
  const inboxes = useInboxes(account);
  const allRead = inboxes.every(({ query }) => query.data);
  return (
    <>
      <Money sums={allRead ? inboxes.flatMap(({ query }) => query.data?.money ?? []) : undefined} />
      <PageHeader title={t("title")} tight />
      <Loaded query={useHead()} what={t("what")} rows={4}>
        {() => <Tasks account={account} inboxes={inboxes} allRead={allRead} />}
      </Loaded>
      <nav aria-label={t("start")} className="mt-10 space-y-3">
        <h2 className="eyebrow">{t("start")}</h2>
        <div className="flex flex-wrap gap-2 max-sm:*:grow">
          {FEATURES.flatMap(({ start }) => start ?? []).map(({ href, label }) => (
            <ButtonLink key={href} variant="secondary" href={href}>
              {plain(label)}
            </ButtonLink>
          ))}
        </div>
      </nav>
    </>
  );
}

interface TasksProps {
  account: Address;
  inboxes: ReturnType<typeof useInboxes>;
  allRead: boolean;
}

function Tasks({ account, inboxes, allRead }: TasksProps) {
  const isHidden = useIsHidden(account);
  const [showHidden, setShowHidden] = useState(false);
  const tasks = sortTasks(inboxes.flatMap(({ inbox, entries }) => entries.map((entry) => ({ ...entry, inbox }))));
  const own = tasks.filter(({ invitation }) => !invitation);
  const invitations = tasks.filter(({ invitation }) => invitation);
  const visible = invitations.filter((task) => showHidden || !isHidden(task.inbox, task));

  const list = (label: string, items: typeof tasks) => (
    <Paged items={items}>
      {(page) => (
        <Rows label={label}>
          {page.map((task) => (
            <TaskRow key={task.key} entry={task} inbox={task.inbox} account={account} />
          ))}
        </Rows>
      )}
    </Paged>
  );
  return (
    <div className="space-y-6">
      {own.length > 0 && <div>{list(t("title"), own)}</div>}
      {allRead && own.length + visible.length === 0 && <Empty title={t("nothing")}>{t("nothing.body")}</Empty>}
      {visible.length > 0 && (
        <section>
          <h2 className="text-lg font-semibold">{t("invitations")}</h2>
          <p className="mt-1 mb-3 text-sm text-muted">{t("invitations.caveat")}</p>
          {list(t("invitations"), visible)}
        </section>
      )}
      {visible.length < invitations.length && (
        <Button variant="quiet" small onClick={() => setShowHidden(true)}>
          {t("invitations.show", { count: invitations.length - visible.length })}
        </Button>
      )}
      {inboxes.map(({ inbox, query }) => (
        <Loaded key={inbox.folder} query={query} what={plain(inbox.what)} rows={1}>
          {() => null}
        </Loaded>
      ))}
    </div>
  );
}
