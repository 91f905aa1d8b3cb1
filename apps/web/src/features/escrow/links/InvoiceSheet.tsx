import { asAmount, sameAddress } from "@guildhall/sdk";
import {
  describeInvoice,
  getInvoice,
  type Invoice,
  newAgreementId,
  payLinkRefusal,
  planAnswerLink,
  planPayLink,
} from "@guildhall/sdk/escrow";
import { useRouter } from "next/navigation";
import type { TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { CARD } from "@/ui/Page";
import { UserWords } from "@/ui/UserText";
import { Sentences } from "@/ui/Words";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { agreementPath } from "../paths";
import { withKey } from "../privacy/keys";
import { Arbitrator, Protections, Warnings, Work } from "./InvoiceParts";
import { t } from "./words";

/** A link that can be paid, as anyone but its seller sees it. */
export function InvoiceSheet({ invoice }: { invoice: Invoice }) {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const { seller, arbitrator, price } = invoice.link.message;
  const isArbitrator = sameAddress(viewer, arbitrator);
  const said = describeInvoice(invoice, useNow());
  return (
    <div className="space-y-4">
      <div className={`${CARD} space-y-4 border-t-[3px] border-t-accent p-4 sm:p-6`}>
        <div className="space-y-1">
          <p className="eyebrow">{t("invoice")}</p>
          <h1 className="overflow-y-clip text-xl font-semibold tracking-tight wrap-anywhere">
            <UserWords text={invoice.title} />
          </h1>
          <p data-testid="price" className="text-4xl font-semibold tracking-tight">
            <Amount value={asAmount(price, invoice.asset)} />
          </p>
        </div>
        <div className="space-y-1">
          <p className="text-sm text-muted">{t("from")}</p>
          <Account address={seller} full />
        </div>
        <p className="text-sm text-muted">{t(isArbitrator ? "namesYou" : "heldSafely")}</p>
        {isArbitrator ? <Answers invoice={invoice} /> : <Pay invoice={invoice} />}
      </div>
      <Warnings said={said} />
      <Work invoice={invoice} said={said} />
      <Arbitrator invoice={invoice} said={said}>
        {!viewer && !invoice.jury && (
          <button type="button" className="link min-h-6 text-sm" onClick={() => connect()}>
            {t("areYouArbitrator")}
          </button>
        )}
      </Arbitrator>
      {!isArbitrator && <Protections title={t("protectsYou")} said={said} />}
    </div>
  );
}

function Pay({ invoice }: { invoice: Invoice }) {
  const hall = useHall();
  const router = useRouter();
  const { link, asset } = invoice;
  const refused = payLinkRefusal(invoice, useViewer(), "pay");
  if (refused) {
    return (
      <Notice>
        <Sentences of={refused.messages} />
      </Notice>
    );
  }
  const openAgreement = async (receipt: TransactionReceipt | undefined) => {
    // If this read fails, the page itself comes to say that the link is paid.
    const reread = () => getInvoice(hall, { link }).catch(() => undefined);
    const id = receipt ? newAgreementId(hall, receipt) : (await reread())?.agreementId;
    if (id !== undefined) router.push(withKey(agreementPath(id), link.key));
  };
  return (
    <MainAction>
      <WriteButton
        className="sm:w-full"
        plan={(account) => planPayLink(hall, { account, link })}
        onDone={openAgreement}
      >
        {t("pay", { price: asAmount(link.message.price, asset) })}
      </WriteButton>
    </MainAction>
  );
}

function Answers({ invoice }: { invoice: Invoice }) {
  const hall = useHall();
  const viewer = useViewer();
  const open = (["decline", "accept"] as const).filter((answer) => !payLinkRefusal(invoice, viewer, answer));
  const buttons = open.map((answer) => (
    <WriteButton
      key={answer}
      variant={answer === "accept" && !invoice.answer ? "primary" : "secondary"}
      plan={(account) => planAnswerLink(hall, { account, link: invoice.link, accepts: answer === "accept" })}
    >
      {t(`answer.${answer}`)}
    </WriteButton>
  ));
  if (!invoice.answer) return <MainAction>{buttons}</MainAction>;
  return <Notice action={buttons}>{t(`answered.${invoice.answer}`)}</Notice>;
}
