import { type Bank, getStatement, type Statement, statementToCsv } from "@guildhall/sdk/bank";
import { Download } from "lucide-react";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card, Empty } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { plainError } from "@/words/plain";
import { BalanceChart } from "./BalanceChart";
import { Entries } from "./Entries";
import { t } from "./statement.words";

export function StatementCard({ bank }: { bank: Bank }) {
  const hall = useHall();
  const { address, account, lastBlock, balance, sweptAt } = bank;
  const query = useFixedQuery(["statement", address, account, lastBlock, balance, sweptAt], (hall) =>
    getStatement(hall, { bank }),
  );

  const save = (statement: Statement) =>
    statementToCsv(hall, statement).then(
      (csv) => download(`statement-${address.slice(0, 8)}-${account?.slice(0, 8)}.csv`, "text/csv", csv),
      (error: unknown) => toast.error(plainError(error)),
    );
  const { data } = query;
  const saveButton = data && data.entries.length > 0 && (
    <Button variant="secondary" small onClick={() => save(data)}>
      <Download aria-hidden className="size-4" />
      {t("download")}
    </Button>
  );

  return (
    <Card title={t("title")} action={saveButton}>
      {account ? (
        <Loaded query={query} what={t("loading")} rows={4}>
          {(statement) => <History {...statement} />}
        </Loaded>
      ) : (
        <Empty title={t("connect")} />
      )}
    </Card>
  );
}

function History({ entries, complete }: Statement) {
  if (complete && entries.length === 0) return <Empty title={t("empty")}>{t("empty.what")}</Empty>;
  return (
    <>
      <Entries entries={entries} />
      {!complete && <Notice title={t("incomplete")}>{t("incomplete.why")}</Notice>}
      <BalanceChart entries={entries} />
    </>
  );
}
