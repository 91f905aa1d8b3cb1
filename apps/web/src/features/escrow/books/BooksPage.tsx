"use client";

import { asAmount, asText } from "@guildhall/sdk";
import { type Agreement, type Books, booksToCsv, booksWithin, getBooks } from "@guildhall/sdk/escrow";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { fixedQuery } from "@/chain/queries";
import { download } from "@/storage/download";
import { Amount } from "@/ui/Amount";
import { Button } from "@/ui/Button";
import { Filter } from "@/ui/List";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { Card, Empty, Facts, PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { AGREEMENTS_PATH } from "../paths";
import { useMyAgreements } from "../queries";
import { dayInWords, Entries, Signed } from "./Entries";
import { PRESETS, type Preset, periodOf } from "./periods";
import { t } from "./words";

export function BooksPage() {
  const account = useViewer();
  const agreements = useMyAgreements(account);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader back={{ href: AGREEMENTS_PATH, label: t("back") }} title={t("title")} lead={t("lead")} />
      {account ? (
        <Loaded query={agreements} what={t("loading")} rows={6}>
          {(found) => <OwnBooks key={account} account={account} agreements={found} />}
        </Loaded>
      ) : (
        <Empty title={t("connect")} />
      )}
    </div>
  );
}

function OwnBooks({ account, agreements }: { account: Address; agreements: Agreement[] }) {
  const states = agreements.map(({ id, lastBlock }) => [id, lastBlock]);
  const query = useQuery({
    ...fixedQuery(useHall(), ["books", account, states], (hall) => getBooks(hall, { account, agreements })),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query} what={t("loading")} rows={6}>
      {(books) => <ByPeriod allTime={books} />}
    </Loaded>
  );
}

function ByPeriod({ allTime }: { allTime: Books }) {
  const now = useNow();
  const [preset, setPreset] = useState<Preset>("thisYear");
  const [chosen, setChosen] = useState({ from: "", to: "" });
  let books: Books | undefined;
  let fault: string | undefined;
  try {
    books = booksWithin(allTime, periodOf(preset, chosen, now));
  } catch (error) {
    fault = plainError(error);
  }
  const presets = PRESETS.map((one) => [one, t(`period.${one}`)] as const);
  return (
    <div className="space-y-4">
      <div className="flex">
        <Filter label={t("period")} options={presets} value={preset} onChange={setPreset} />
      </div>
      {preset === "chosen" && (
        <div className="grid max-w-md grid-cols-2 gap-3">
          {(["from", "to"] as const).map((end) => (
            <label key={end} className="min-w-0 space-y-1.5 text-sm font-medium">
              <span className="block">{end === "from" ? t("from") : t("to")}</span>
              <input
                type="date"
                value={chosen[end]}
                onChange={(event) => setChosen({ ...chosen, [end]: event.target.value })}
                className="control"
              />
            </label>
          ))}
        </div>
      )}
      {fault && <Notice tone="danger">{fault}</Notice>}
      {books && <InPeriod books={books} />}
    </div>
  );
}

function daysOf({ from, to, timeZone }: Books): string {
  const zone = asText(timeZone);
  const day = (date: string) => asText(dayInWords(date));
  if (from)
    return to ? t("days.both", { from: day(from), to: day(to), zone }) : t("days.from", { from: day(from), zone });
  return to ? t("days.to", { to: day(to), zone }) : t("days.all", { zone });
}

function InPeriod({ books }: { books: Books }) {
  const hall = useHall();
  const { account, from, to, entries, totals, incomplete, locked } = books;
  const name = ["books", account.slice(0, 8), from && `from-${from}`, to && `to-${to}`].filter(Boolean).join("-");
  const save = () =>
    booksToCsv(hall, books).then(
      (csv) => download(`${name}.csv`, "text/csv", csv),
      (error: unknown) => toast.error(plainError(error)),
    );
  return (
    <>
      <p className="text-sm text-muted">{daysOf(books)}</p>
      {incomplete.length > 0 && (
        <Notice tone="warn" title={t("incomplete")}>
          {t("incompleteWhy", { count: incomplete.length })}
        </Notice>
      )}
      {locked.length > 0 && <Notice>{t("locked", { count: locked.length })}</Notice>}
      {entries.length === 0 ? (
        incomplete.length === 0 && <Empty title={t("empty")}>{t("emptyHow")}</Empty>
      ) : (
        <>
          <Card title={t("totals")}>
            <div className="grid gap-x-10 gap-y-6 sm:grid-cols-2">
              {totals.map(({ asset, received, paid, net }) => (
                <div key={asset.address} className="min-w-0 space-y-2">
                  <h3 translate="no" className="text-sm font-semibold wrap-anywhere">
                    {asset.symbol}
                  </h3>
                  <Facts
                    rows={[
                      [t("received"), <Amount key="received" value={asAmount(received, asset)} />],
                      [t("paid"), <Amount key="paid" value={asAmount(paid, asset)} />],
                      [t("net"), <Signed key="net" amount={net} asset={asset} />],
                    ]}
                  />
                </div>
              ))}
            </div>
            <p className="text-sm text-muted">{t("noNetworkFees")}</p>
          </Card>
          <MainAction>
            <Button onClick={save}>
              <Download aria-hidden className="size-4" />
              {t("download")}
            </Button>
          </MainAction>
          <div>
            <Entries key={`${from} ${to}`} entries={entries} />
          </div>
        </>
      )}
    </>
  );
}
