import {
  asAmount,
  asText,
  etherOf,
  explainError,
  labelOf,
  type Message,
  messagesOf,
  type Plan,
  roughly,
  sameAddress,
  simulate,
} from "@guildhall/sdk";
import { useId, useState } from "react";
import { useConfig } from "wagmi";
import { useHall } from "@/chain/hall";
import { useChainQuery } from "@/chain/queries";
import { useStore } from "@/storage/browserStore";
import { Button, Spinner } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { WithinControl } from "@/ui/reader";
import { Words } from "@/ui/Words";
import { connectedWallet } from "@/wallet/connectedWallet";
import { SwitchChain, useOnWrongChain } from "@/wallet/SwitchChain";
import { FeeChoice, WhyNotFree } from "./FeeChoice";
import { PendingText } from "./PendingText";
import { isFollowed, isInDoubt, isUnderWay, leavesDoubt, type Pending, pendingStore, stepsUnderWay } from "./pending";
import { Receipt, ReceiptRow } from "./Receipt";
import { t } from "./review.words";
import { SendYourself } from "./SendYourself";
import { useFreeOffer } from "./useFreeOffer";
import { type Sending, useSending } from "./useSending";

interface Props extends Sending {
  caution?: Message | undefined;
  remedy?: ((failure: unknown) => Promise<Plan> | undefined) | undefined;
  direct?: boolean | undefined;
  /** @param underWay Whether the wallet has the write, which is then followed without the dialog. */
  onClose(underWay: boolean): void;
  /** Gives way to the review of another plan: a remedy, or the direct way for what the relay is late with. */
  onSendInstead(plan: Plan): void;
}

/** Whether an earlier write like this one may still be mined. A guarded step is refused outright, so needs no warning. */
function mayRepeat(plan: Plan, writes: Pending[]): boolean {
  if (plan.steps.some((step) => step.unchanged)) return false;
  const labels = [plan.title, ...plan.steps.map((step) => step.label)];
  return writes.some(
    (entry) => isFollowed(entry) && sameAddress(entry.account, plan.account) && labels.includes(entry.label),
  );
}

/** On a phone a receipt fills the screen, and what is said after it would go unseen. */
const bringIntoView = (notice: HTMLElement | null) => notice?.scrollIntoView({ block: "center" });

export default function ReviewDialog({ caution, remedy, direct, onClose, onSendInstead, ...sending }: Props) {
  const { plan, confirmPhrase } = sending;
  const { phase, finished, error, watchedId, send } = useSending(sending);
  const hall = useHall();
  const onWrongChain = useOnWrongChain();
  const wagmi = useConfig();
  const writes = useStore(pendingStore(hall));
  const [isRepeat] = useState(() => mayRepeat(plan, writes));
  const id = useId();
  const [typed, setTyped] = useState("");

  // Tried as soon as the dialog opens and on each block, so that a failure shows before the wallet does.
  const next = phase === "ready" && !sending.sign ? plan.steps[finished] : undefined;
  const { account } = plan;
  const wallet = () => connectedWallet(wagmi, account);
  const trial = useChainQuery(
    ["trial", id, finished],
    next && ((hall) => simulate(hall, { account, step: next, wallet, underWay: stepsUnderWay(hall) })),
  );
  const { offer, isAwaited } = useFreeOffer(plan, next && !direct ? finished : undefined);
  const [prefersFree, setPrefersFree] = useState(true);
  const [wentFree, setWentFree] = useState(false);
  const isFree = phase === "ready" ? prefersFree && offer?.sponsored === true : wentFree;
  const cannotPay = trial.error !== null && explainError(trial.error).code === "InsufficientFunds";
  const problem = error ?? (next && !(cannotPay && (isFree || isAwaited)) && trial.error);

  const [instead, setInstead] = useState<Plan>();

  async function confirm() {
    setWentFree(isFree);
    const failure = await send(isFree);
    if (!failure) return;
    if (explainError(failure).code === "ActionNotSigned") setPrefersFree(false);
    setInstead(await remedy?.(failure));
  }

  const unconfirmed = confirmPhrase !== undefined && typed.trim().toLowerCase() !== confirmPhrase.toLowerCase();
  const underWay = phase === "pending" || phase === "proposed";
  const doubted = underWay ? writes.find((entry) => entry.id === watchedId && isInDoubt(entry)) : undefined;
  const relayed = underWay ? writes.find((entry) => entry.id === watchedId && isUnderWay(entry)) : undefined;
  const endedInDoubt = error !== undefined && leavesDoubt(explainError(error).code);
  const close = () => onClose(underWay);

  const messages = messagesOf(plan);
  const warnings = [...(caution ? [caution] : []), ...(isRepeat ? [t.message("repeated")] : []), ...messages.warnings];
  const fee = trial.data && asAmount(roughly(trial.data.fee), etherOf(hall.config));
  const feeRow = offer?.sponsored ? (
    <ReceiptRow label={t("fee")} stacked>
      <FeeChoice
        terms={offer}
        isFree={isFree}
        onChange={setPrefersFree}
        fee={fee ? t("way.direct.about", { fee }) : t("way.direct.unknown")}
      />
    </ReceiptRow>
  ) : (
    <ReceiptRow label={t("fee")}>
      <span className="flex flex-wrap items-baseline justify-between gap-x-3">
        {sending.sign
          ? t("fee.none")
          : isFree
            ? t("fee.free")
            : !fee
              ? t("fee.unknown")
              : plan.steps.length > 1
                ? t("fee.ofStep", { fee })
                : t("fee.about", { fee })}
        <HelpLink topic="fee">{t("fee.help")}</HelpLink>
      </span>
      <WhyNotFree offer={offer} cannotPay={cannotPay} />
    </ReceiptRow>
  );

  return (
    <Dialog open readFirst onClose={close} title={<Words of={messages.title} />} testId="review">
      <Receipt account={account} messages={{ ...messages, warnings }} fee={feeRow} />
      {plan.steps.length > 1 && <Steps plan={plan} finished={finished} />}
      {confirmPhrase && (
        <label className="block space-y-1.5 text-sm font-medium">
          <span className="block">{t("typePhrase", { phrase: asText(confirmPhrase) })}</span>
          <input
            className="control"
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
      )}
      {problem ? (
        <div ref={bringIntoView}>
          <Failure error={problem} />
        </div>
      ) : null}
      {doubted && (
        <div ref={bringIntoView}>
          <Notice tone="warn" title={t("inDoubt")}>
            <PendingText entry={doubted} />
          </Notice>
        </div>
      )}
      {relayed?.handed && (
        <div key={relayed.late?.id} ref={bringIntoView}>
          <Notice
            tone={relayed.late ? "warn" : "accent"}
            title={t(relayed.late ? "late" : "sent")}
            action={relayed.late && <SendYourself handed={relayed.handed} onPlanned={onSendInstead} />}
          >
            <PendingText entry={relayed} />
          </Notice>
        </div>
      )}
      <MainAction>
        <p role="status" className="flex basis-full items-center gap-2 text-sm text-muted empty:sr-only">
          {phase !== "ready" && <Spinner />}
          {phase !== "ready" && t(relayed?.handed ? "phase.handed" : `phase.${phase}`)}
        </p>
        <Button variant="secondary" onClick={close}>
          {underWay || phase === "signing" ? t("hide") : t("back")}
        </Button>
        {endedInDoubt ? null : onWrongChain && phase === "ready" ? (
          <SwitchChain />
        ) : instead ? (
          <Button onClick={() => onSendInstead(instead)}>
            <Words of={messagesOf(instead).title} />
          </Button>
        ) : (
          <Button
            data-testid="confirm"
            variant={confirmPhrase ? "danger" : "primary"}
            busy={phase !== "ready" || isAwaited}
            disabled={unconfirmed}
            onClick={confirm}
          >
            <span className="min-w-0">
              <WithinControl value={true}>
                <Words of={messages.confirm} />
              </WithinControl>
            </span>
          </Button>
        )}
      </MainAction>
    </Dialog>
  );
}

function Steps({ plan: { steps }, finished }: { plan: Plan; finished: number }) {
  const position = Math.min(finished, steps.length - 1);
  const step = steps[position];
  return (
    <div className="space-y-1.5 text-sm">
      <p aria-live="polite">
        <span className="font-medium">{t("step", { position: position + 1, count: steps.length })}</span>{" "}
        {step && <Words of={labelOf(step)} />}
      </p>
      <div
        role="progressbar"
        aria-label={t("stepsDone")}
        aria-valuenow={finished}
        aria-valuemax={steps.length}
        className="h-1.5 overflow-hidden rounded-full bg-sunken"
      >
        <div className="h-full bg-accent transition-[width]" style={{ width: `${(100 * finished) / steps.length}%` }} />
      </div>
    </div>
  );
}
