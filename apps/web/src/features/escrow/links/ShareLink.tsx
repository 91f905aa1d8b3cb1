import { asAmount, asText } from "@guildhall/sdk";
import { describeInvoice, type Invoice, planWithdrawLink, sharePayLink } from "@guildhall/sdk/escrow";
import { Copy, Download, Share2 } from "lucide-react";
import { lazy, Suspense } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { copy } from "@/ui/CopyButton";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { CARD, PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { WriteButton } from "@/write/WriteButton";
import { AGREEMENTS_PATH, PAY_PAGE } from "../paths";
import { linkTo } from "../privacy/keys";
import { Arbitrator, Protections, Warnings, Work } from "./InvoiceParts";
import { t } from "./share.words";

const QrCode = lazy(() => import("@/ui/QrCode"));

async function share(data: ShareData) {
  try {
    await navigator.share(data);
  } catch (error) {
    const wasClosed = error instanceof DOMException && error.name === "AbortError";
    if (!wasClosed) toast.message(t("notShared"));
  }
}

/** A link that can be paid, as its seller sees it. */
export function ShareLink({ invoice }: { invoice: Invoice }) {
  const hall = useHall();
  const said = describeInvoice(invoice, useNow(), "seller");
  const { link } = invoice;
  const asked = { title: asText(invoice.title), price: asAmount(link.message.price, invoice.asset) };
  return (
    <div className="space-y-4">
      <PageHeader
        tight
        back={{ href: AGREEMENTS_PATH, label: t("back") }}
        title={t("title")}
        lead={<Words of={t.message("asks", asked)} />}
      />
      <Ways invoice={invoice} />
      <Warnings said={said} />
      <Arbitrator invoice={invoice} said={said}>
        {!invoice.answer && <p className="text-sm">{t(invoice.jury ? "sendToJurors" : "sendToArbitrator")}</p>}
      </Arbitrator>
      <Work invoice={invoice} said={said} />
      <Protections title={t("oncePaid")} said={said} />
      <WriteButton variant="secondary" plan={(account) => planWithdrawLink(hall, { account, link })}>
        {t("withdraw")}
      </WriteButton>
    </div>
  );
}

function Ways({ invoice: { link, hash } }: { invoice: Invoice }) {
  const page = linkTo(PAY_PAGE, undefined);
  const { url, fitsMessage, fitsQrCode, file } = sharePayLink(link, page);
  // A title may be private, and a file's name is seen in more places than its content.
  const name = `pay-link-${hash.slice(2, 8)}.txt`;
  const content = `${t("inFile", { page: asText(page) })}\n\n${file}`;
  const shared: ShareData = fitsMessage ? { url } : { files: [new File([content], name, { type: "text/plain" })] };
  const canShare = navigator.canShare?.(shared) ?? false;

  const save = (
    <Button
      variant={fitsMessage || canShare ? "secondary" : "primary"}
      onClick={() => download(name, "text/plain", content)}
    >
      <Download aria-hidden className="size-4" />
      {t("saveFile")}
    </Button>
  );
  return (
    <div className={`${CARD} space-y-4 p-4 sm:p-6`}>
      {fitsQrCode ? (
        <div className="mx-auto aspect-square w-full max-w-sm overflow-hidden rounded-md bg-white">
          <Suspense>
            <QrCode text={url} label={t("qrCode")} />
          </Suspense>
        </div>
      ) : (
        <Notice>{t(fitsMessage ? "tooLongForQr" : "tooLongForLink")}</Notice>
      )}
      {fitsMessage && (
        <div className="flex flex-wrap gap-2">
          <input
            readOnly
            translate="no"
            aria-label={t("link")}
            value={url}
            onFocus={({ target }) => target.select()}
            className="control flex-1 basis-32 truncate text-muted"
          />
          {save}
        </div>
      )}
      <p className="text-sm text-muted">{t("once")}</p>
      <MainAction>
        {fitsMessage ? (
          <Button variant={canShare ? "secondary" : "primary"} onClick={() => copy(url, t("copied"))}>
            <Copy aria-hidden className="size-4" />
            {t("copy")}
          </Button>
        ) : (
          save
        )}
        {canShare && (
          <Button onClick={() => share(shared)}>
            <Share2 aria-hidden className="size-4" />
            {t("share")}
          </Button>
        )}
      </MainAction>
    </div>
  );
}
