import { explainError } from "@guildhall/sdk";
import {
  type Bank,
  ENTRY_LABELS,
  getStatement,
  type Statement,
  type StatementEntry,
  statementToCsv,
} from "@guildhall/sdk/bank";
import { Download } from "lucide-react";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { download } from "@/storage/download";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Paged } from "@/ui/List";
import { Notice } from "@/ui/Notice";
import { Card, Empty } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { toast } from "@/ui/toast";
import { BalanceChart } from "./BalanceChart";
import { useInEther } from "./ether";

export function StatementCard({ bank }: { bank: Bank }) {
  const hall = useHall();
  const { address, account, lastBlock, balance, sweptAt } = bank;
  const statement = useFixedQuery(["statement", address, account, lastBlock, balance, sweptAt], (hall) =>
    getStatement(hall, bank),
  );

  const save = (loaded: Statement) =>
    statementToCsv(hall, loaded).then(
      (csv) => download(`statement-${address.slice(0, 8)}-${account?.slice(0, 8)}.csv`, "text/csv", csv),
      (error: unknown) => toast.error(explainError(error).message),
    );
  const { data } = statement;
  const saveButton = data && data.entries.length > 0 && (
    <Button variant="secondary" small onClick={() => save(data)}>
      <Download aria-hidden className="size-4" />
      Download CSV
    </Button>
  );

  return (
    <Card title="Your statement" action={saveButton}>
      {account ? (
        <Loaded query={statement} what="your statement" rows={4}>
          {(loaded) => <Entries {...loaded} />}
        </Loaded>
      ) : (
        <Empty title="Connect a wallet to see its statement" />
      )}
    </Card>
  );
}

function Entries({ entries, complete }: Statement) {
  if (complete && entries.length === 0) {
    return <Empty title="No entries yet">Your deposits, withdrawals and transfers will be listed here.</Empty>;
  }
  const newestFirst = entries.map((entry, position) => ({ entry, position })).reverse();
  return (
    <>
      <BalanceChart entries={entries} />
      <Paged items={newestFirst}>
        {(page) => (
          <ol aria-label="Entries, newest first" className="divide-y divide-rule empty:hidden">
            {page.map(({ entry, position }) => (
              <Entry key={position} {...entry} />
            ))}
          </ol>
        )}
      </Paged>
      {!complete && (
        <Notice title="Earlier entries are missing">
          This network's node no longer keeps them. Your balance is still exact, and you can withdraw all of it.
        </Notice>
      )}
    </>
  );
}

function Entry({ kind, time, amount, balance, counterparty, note }: StatementEntry) {
  const inEther = useInEther();
  return (
    <li className="flex flex-wrap justify-between gap-x-4 gap-y-1 py-3">
      <div className="min-w-0 flex-1 basis-44">
        <p>
          {ENTRY_LABELS[kind]}{" "}
          {counterparty && (
            <>
              {kind === "received" ? "from" : "to"} <Account address={counterparty} />
            </>
          )}
        </p>
        {note && (
          <p className="overflow-y-clip text-sm wrap-anywhere">
            “<bdi>{note}</bdi>”
          </p>
        )}
        <p className="text-sm text-muted">
          <Time time={time} show="absolute" />
        </p>
      </div>
      <div className="ml-auto min-w-0 text-right wrap-anywhere">
        <p className={`font-medium ${amount > 0n ? "text-accent" : ""}`}>
          {amount > 0n ? `+${inEther(amount)}` : `−${inEther(-amount)}`}
        </p>
        {balance !== undefined && <p className="text-sm text-muted">Balance {inEther(balance)}</p>}
      </div>
    </li>
  );
}
