// The screens of a link that cannot be paid. None of them opens a wallet.
import { asAccount, asAmount, asText, asTime, type GuildhallError } from "@guildhall/sdk";
import { type Invoice, LINK_FILE_LIMIT, type PayLinkState, parsePayLink, payLinkFragment } from "@guildhall/sdk/escrow";
import {
  Ban,
  CircleCheck,
  Clock,
  FileUp,
  Hourglass,
  Link2Off,
  type LucideIcon,
  ReceiptText,
  ShieldAlert,
  Signpost,
} from "lucide-react";
import { type ReactNode, useState } from "react";
import { ButtonLink } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { MainAction } from "@/ui/MainAction";
import { Sentences, Words } from "@/ui/Words";
import { agreementPath, NEW_AGREEMENT_PATH } from "../paths";
import { withKey } from "../privacy/keys";
import { t } from "./words";

function Screen({ Icon, title, children }: { Icon: LucideIcon; title: string; children: ReactNode }) {
  return (
    <div className="space-y-4 py-6 sm:py-10">
      <Icon aria-hidden className="size-10 text-muted" />
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      {children}
      <div>
        <HelpLink topic="pay-link-trouble">{t("troubleHelp")}</HelpLink>
      </div>
    </div>
  );
}

/** Takes a link's file, or the link pasted. Neither leaves the browser. */
function OpenLink() {
  const [error, setError] = useState<unknown>();
  const open = async (source: File | string | undefined) => {
    if (!source) return;
    try {
      // One byte over the limit is enough to have a large file refused.
      const input =
        typeof source === "string" ? source : new Uint8Array(await source.slice(0, LINK_FILE_LIMIT + 1).arrayBuffer());
      location.hash = payLinkFragment(parsePayLink(input));
    } catch (failure) {
      setError(failure);
    }
  };
  return (
    <div className="space-y-4">
      <label
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void open(event.dataTransfer.files[0]);
        }}
        className="relative flex min-h-14 cursor-pointer items-center justify-center gap-2 rounded-md border border-dashed border-edge px-3 py-2 font-medium text-accent outline-offset-2 outline-accent hover:bg-accent-soft has-focus-visible:outline-2"
      >
        <FileUp aria-hidden className="size-5 shrink-0" />
        {t("openFile")}
        <input
          type="file"
          className="sr-only"
          onChange={({ target }) => {
            void open(target.files?.[0]);
            target.value = "";
          }}
        />
      </label>
      <label className="block space-y-1.5 text-sm font-medium">
        <span className="block">{t("paste")}</span>
        <textarea
          rows={2}
          className="control block text-base font-normal"
          spellCheck={false}
          autoCapitalize="off"
          onChange={({ target }) => {
            setError(undefined);
            void open(target.value);
          }}
        />
      </label>
      {error ? <Failure error={error} /> : null}
    </div>
  );
}

export function NoLink() {
  return (
    <Screen Icon={ReceiptText} title={t("none.title")}>
      <p>{t("none.how")}</p>
      <OpenLink />
    </Screen>
  );
}

const REFUSALS = {
  DamagedLink: Link2Off,
  LinkNotSigned: ShieldAlert,
  NewerVersion: Signpost,
  LinkForOtherChain: Signpost,
  LinkForOtherDeployment: Signpost,
};

type Refusal = GuildhallError & { code: keyof typeof REFUSALS };

export const isRefusal = (error: GuildhallError): error is Refusal => error.code in REFUSALS;

/** Nothing that such a link says can be believed, so none of it is shown. */
export function RefusedLink({ error }: { error: Refusal }) {
  return (
    <Screen Icon={REFUSALS[error.code]} title={t(`refused.${error.code}`)}>
      <p>
        <Sentences of={error.messages} />
      </p>
      {error.code === "DamagedLink" && <OpenLink />}
    </Screen>
  );
}

const ENDINGS = { paid: CircleCheck, expired: Clock, withdrawn: Ban, unconfirmed: Hourglass };

interface EndedProps {
  invoice: Invoice;
  state: Exclude<PayLinkState, "open">;
  isSeller: boolean;
}

export function EndedLink({ invoice, state, isSeller }: EndedProps) {
  const { link, agreementId } = invoice;
  const { seller, price, expiry } = link.message;
  const asked = { seller: asAccount(seller), price: asAmount(price, invoice.asset), title: asText(invoice.title) };
  const side = isSeller ? "seller" : "client";
  const explanation = {
    paid: t.message("why.paid", { id: asText(`${agreementId}`) }),
    expired: t.message("why.expired", { side, time: asTime(expiry) }),
    withdrawn: t.message("why.withdrawn", { side }),
    unconfirmed: t.message("why.unconfirmed", { side }),
  }[state];
  return (
    <Screen Icon={ENDINGS[state]} title={t(`ended.${state}`)}>
      {state !== "unconfirmed" && (
        <p className="text-muted">
          <Words of={t.message("asked", asked)} />
        </p>
      )}
      <p>
        <Words of={explanation} />
      </p>
      {agreementId !== undefined ? (
        <MainAction>
          <ButtonLink href={withKey(agreementPath(agreementId), link.key)}>{t("seeAgreement")}</ButtonLink>
        </MainAction>
      ) : (
        isSeller &&
        state !== "unconfirmed" && (
          <MainAction>
            <ButtonLink href={NEW_AGREEMENT_PATH}>{t("makeAnother")}</ButtonLink>
          </MainAction>
        )
      )}
    </Screen>
  );
}
