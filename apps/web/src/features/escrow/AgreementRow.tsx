import { asAccount, asAmount, asText, type Message } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  amountDue,
  amountInBrief,
  type DealKind,
  dealKind,
  isInvitation,
  partyIn,
} from "@guildhall/sdk/escrow";
import { BriefcaseBusiness, Dices, Handshake, type LucideIcon, ShoppingBag } from "lucide-react";
import type { Address } from "viem";
import { useNow } from "@/chain/head";
import { Amount } from "@/ui/Amount";
import { Link } from "@/ui/Link";
import { Badge } from "@/ui/Notice";
import { WithinControl } from "@/ui/reader";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { TitleIn } from "./AgreementTitle";
import { HideInvitation } from "./invitations";
import { t } from "./list.words";
import { agreementPath } from "./paths";
import { useRecord } from "./queries";
import { StatusBadge } from "./StatusBadge";

const ICONS: Record<DealKind, LucideIcon> = {
  job: BriefcaseBusiness,
  purchase: ShoppingBag,
  wager: Dices,
  stakes: Handshake,
};

/** To a party, it names only the other one, as a bank's statement would. */
function whoWith(agreement: Agreement, kind: DealKind, account: Address | undefined): Message {
  const id = asText(`${agreement.id}`);
  const first = asAccount(agreement.first);
  const second = asAccount(agreement.second);
  const party = partyIn(agreement, account);
  if (!party) return t.message("row.between", { id, first, second });

  const values = { id, other: party === "first" ? second : first };
  if (agreement.buyer) return t.message(agreement.buyer === party ? "row.to" : "row.from", values);
  return t.message(kind === "wager" ? "row.against" : "row.with", values);
}

/** @param account Whose list it is in. */
export function AgreementRow({ agreement, account }: { agreement: Agreement; account: Address | undefined }) {
  const { id, status } = agreement;
  const record = useRecord(agreement).data;
  const kind = dealKind(agreement, record);
  const Icon = ICONS[kind];
  const invited = account && isInvitation(agreement, account, record);
  return (
    <li className="relative hover:bg-sunken/50">
      <Link href={agreementPath(id)} className="flex gap-3 p-4 -outline-offset-2 sm:gap-4 sm:px-6">
        <span
          className={`grid size-10 shrink-0 place-items-center rounded-full ${status === "Closed" ? "bg-sunken text-muted" : "bg-accent-soft text-accent"}`}
        >
          <Icon aria-hidden className="size-5" />
        </span>
        <WithinControl value={true}>
          <div className="min-w-0 flex-1 space-y-2">
            <div className="flex justify-between gap-3">
              <div className="min-w-0">
                <p className="line-clamp-2 font-medium wrap-anywhere">
                  <TitleIn record={record} id={id} />
                </p>
                <p className="text-sm text-muted">
                  <Words of={whoWith(agreement, kind, account)} />
                </p>
              </div>
              <RowAmount agreement={agreement} record={record} />
            </div>
            <p className={`flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted ${invited ? "pr-14" : ""}`}>
              <StatusBadge agreement={agreement} record={record} />
              {invited && <Badge>{t("invitation")}</Badge>}
              <NextDate agreement={agreement} />
            </p>
          </div>
        </WithinControl>
      </Link>
      {invited && (
        <div className="absolute right-1 bottom-2 sm:right-3">
          <HideInvitation account={account} id={id} />
        </div>
      )}
    </li>
  );
}

function NextDate({ agreement }: { agreement: Agreement }) {
  const now = useNow();
  const dueAt = agreement.details?.request?.dueAt;
  const inReview = dueAt !== undefined && amountDue(agreement, now) === 0n;
  const time = inReview ? dueAt : agreement.deadline;
  if (agreement.status === "Closed" || time === undefined) return null;
  return (
    <span>
      <Words
        of={t.message(inReview ? "reviewEnds" : "deadline", { time: asNode(<Time time={time} show="relative" />) })}
      />
    </span>
  );
}

function RowAmount({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const brief = amountInBrief(agreement, record);
  if (!brief) return null;
  const rounded = (amount: bigint) => <Amount rounded value={asAmount(amount, agreement.asset)} />;
  return (
    <p className="max-w-[60%] shrink-0 text-right">
      <span className="font-semibold">{rounded(brief.left ?? brief.total)}</span>{" "}
      {brief.left !== undefined && (
        <span className="block text-sm text-muted">
          <Words of={t.message("leftOf", { total: asNode(rounded(brief.total)) })} />
        </span>
      )}
    </p>
  );
}
