import { asAmount, asText, sameAddress } from "@guildhall/sdk";
import { type Invoice, type PayLinkState, payLinkRefusal, planWithdrawLink } from "@guildhall/sdk/escrow";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useStore } from "@/storage/browserStore";
import { Amount } from "@/ui/Amount";
import { Button } from "@/ui/Button";
import { Paged, Row, Rows } from "@/ui/List";
import { Badge, type Tone } from "@/ui/Notice";
import { Time } from "@/ui/Time";
import { UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { asNode } from "@/words/defineWords";
import { WriteButton } from "@/write/WriteButton";
import { agreementPath, payPath } from "../paths";
import { withKey } from "../privacy/keys";
import { forgetLink, linkStore, useInvoice } from "./keptLinks";
import { t } from "./list.words";

/** Each row is read again on every block. */
const PAGE_SIZE = 5;

const TONES: Record<PayLinkState, Tone> = {
  open: "warn",
  unconfirmed: "warn",
  expired: "neutral",
  withdrawn: "neutral",
  paid: "accent",
};

/** The links that the reader signed in this browser. It shows nothing if there are none. */
export function PayLinkList() {
  const viewer = useViewer();
  const links = useStore(linkStore(useHall())).filter(({ seller }) => !viewer || sameAddress(seller, viewer));
  if (links.length === 0) return null;
  return (
    <section aria-label={t("title")} className="mb-8 space-y-2">
      <h2 className="text-lg font-semibold">{t("title")}</h2>
      <Paged key={viewer} items={links} size={PAGE_SIZE}>
        {(page) => (
          <Rows label={t("title")}>
            {page.map(({ fragment }) => (
              <KeptRow key={fragment} fragment={fragment} />
            ))}
          </Rows>
        )}
      </Paged>
      <p className="text-sm text-muted">{t("kept")}</p>
    </section>
  );
}

function KeptRow({ fragment }: { fragment: string }) {
  const hall = useHall();
  const query = useInvoice(fragment);
  if (query.data) return <InvoiceRow invoice={query.data} fragment={fragment} />;
  return (
    <li className="space-y-2 p-4">
      <Loaded query={query} what={t("loading")} rows={2}>
        {() => null}
      </Loaded>
      {query.error && (
        <Button variant="quiet" small onClick={() => forgetLink(hall, fragment)}>
          {t("remove")}
        </Button>
      )}
    </li>
  );
}

function InvoiceRow({ invoice, fragment }: { invoice: Invoice; fragment: string }) {
  const hall = useHall();
  const { link, state, answer, agreementId } = invoice;
  const title = asText(invoice.title);
  const isLive = !payLinkRefusal(invoice, link.message.seller, "withdraw");
  const expiry = asNode(<Time time={link.message.expiry} show="relative" />);
  const detail = (
    <>
      <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <span className="text-base font-medium text-ink">
          <Amount value={asAmount(link.message.price, invoice.asset)} rounded />
        </span>
        <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
      </span>
      {isLive && (
        <span className="mt-1 block">
          <Words of={t.message("expires", { time: expiry })} />
          {answer && <span className="block">{t(`answer.${answer}`)}</span>}
        </span>
      )}
    </>
  );
  const action = isLive ? (
    <WriteButton
      variant="quiet"
      small
      aria-label={t("withdrawNamed", { title })}
      plan={(account) => planWithdrawLink(hall, { account, link })}
    >
      {t("withdraw")}
    </WriteButton>
  ) : (
    <Button variant="quiet" small aria-label={t("removeNamed", { title })} onClick={() => forgetLink(hall, fragment)}>
      {t("remove")}
    </Button>
  );
  const href = agreementId === undefined ? payPath(fragment) : withKey(agreementPath(agreementId), link.key);
  return <Row href={href} title={<UserWords text={invoice.title} />} detail={detail} action={action} />;
}
