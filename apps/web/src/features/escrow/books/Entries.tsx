import { type Asset, asAccount, asAmount, asList, asText } from "@guildhall/sdk";
import { type BookEntry, describePayment } from "@guildhall/sdk/escrow";
import { Amount } from "@/ui/Amount";
import { Paged, Row, Rows } from "@/ui/List";
import { UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { currentLanguage } from "@/words/language";
import { receiptPath } from "../paths";
import { t } from "./words";

/** A day such as "2026-01-31", which is already in its time zone, as the reader writes dates. */
export const dayInWords = (day: string): string =>
  new Date(day).toLocaleDateString(currentLanguage()?.tag, { dateStyle: "medium", timeZone: "UTC" });

export function Signed({ amount, asset, rounded }: { amount: bigint; asset: Asset; rounded?: boolean }) {
  const size = <Amount value={asAmount(amount < 0n ? -amount : amount, asset)} rounded={rounded ?? false} />;
  return (
    <span className={`font-semibold ${amount > 0n ? "text-accent" : ""}`}>
      {amount === 0n ? size : <Words of={t.message(amount > 0n ? "in" : "out", { amount: asNode(size) })} />}
    </span>
  );
}

/** Newest first. Each leads to its agreement's receipt. */
export function Entries({ entries }: { entries: BookEntry[] }) {
  const newestFirst = entries.map((entry, position) => ({ entry, position })).reverse();
  return (
    <Paged items={newestFirst}>
      {(page) => (
        <Rows label={t("entries")}>
          {page.map(({ entry, position }) => (
            <Entry key={position} entry={entry} />
          ))}
        </Rows>
      )}
    </Paged>
  );
}

function Entry({ entry }: { entry: BookEntry }) {
  const { agreement, title, counterparty, milestones, asset, amount, released, fee, paidTo } = entry;
  const line = { date: asText(dayInWords(entry.date)), kind: describePayment(entry.kind) };
  const details = [
    counterparty ? t.message("lineWith", { ...line, other: asAccount(counterparty) }) : t.message("line", line),
    milestones.length > 0 && t.message("milestones", { names: asList(milestones.map(({ name }) => asText(name))) }),
    fee > 0n && t.message("fee", { fee: asAmount(fee, asset) }),
    paidTo && t.message("paidTo", { payee: asAccount(paidTo) }),
  ].filter((message) => typeof message === "object");
  return (
    <Row
      href={receiptPath(agreement)}
      title={
        <span className="flex flex-wrap justify-between gap-x-4">
          {title ? <UserWords text={title} /> : t("numbered", { id: asText(`${agreement}`) })}{" "}
          {released > 0n ? (
            <span className="font-normal text-muted">
              <Amount value={asAmount(released, asset)} rounded />
            </span>
          ) : (
            <Signed amount={amount} asset={asset} rounded />
          )}
        </span>
      }
      detail={details.map((message) => (
        <p key={message.id} className="overflow-y-clip wrap-anywhere">
          <Words of={message} />
        </p>
      ))}
    />
  );
}
