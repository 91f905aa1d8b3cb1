import { etherOf, formatAmount, type Plan, rehearse, roughly } from "@guildhall/sdk";
import { useId, useState } from "react";
import { useHall } from "@/chain/hall";
import { useChainQuery } from "@/chain/queries";
import { Button, Spinner } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";
import { SwitchChain, useOnWrongChain } from "@/wallet/SwitchChain";
import { stepsUnderWay } from "./pending";
import { ReviewWords } from "./ReviewWords";
import { type Phase, type Sending, useSending } from "./useSending";

const PHASES: Record<Exclude<Phase, "ready">, string> = {
  checking: "Checking that this will work…",
  signing: "Confirm it in your wallet.",
  pending: "Sent, and waiting for the network. If you close this, Guildhall keeps watching.",
  proposed: "Waiting for the other signers. If you close this, Guildhall keeps watching.",
};

interface Props extends Sending {
  /** @param underWay Whether the wallet has the write, which is then followed without the dialog. */
  onClose(underWay: boolean): void;
}

export function ReviewDialog({ onClose, ...sending }: Props) {
  const { plan, confirmPhrase } = sending;
  const { phase, finished, error, send } = useSending(sending);
  const hall = useHall();
  const onWrongChain = useOnWrongChain();
  const id = useId();
  const [typed, setTyped] = useState("");

  // Tried as soon as the dialog opens and on each block, so that a failure shows before the wallet does.
  const next = phase === "ready" && !sending.sign ? plan.steps[finished] : undefined;
  const { account } = plan;
  const wallet = () => sending.wallet(account);
  const trial = useChainQuery(
    ["trial", id, finished],
    next && ((hall) => rehearse(hall, { account, step: next, wallet, underWay: stepsUnderWay(hall) })),
  );
  const problem = error ?? (next && trial.error);
  const unconfirmed = confirmPhrase !== undefined && typed.trim().toLowerCase() !== confirmPhrase.toLowerCase();
  const underWay = phase === "pending" || phase === "proposed";
  const close = () => onClose(underWay);

  return (
    <Dialog open readFirst onClose={close} title={plan.title} testId="review">
      <ReviewWords plan={plan} />
      {plan.steps.length > 1 && <Steps plan={plan} finished={finished} />}
      {confirmPhrase && (
        <label className="block space-y-1.5 text-sm font-medium">
          <span className="block">Type “{confirmPhrase}” to confirm</span>
          <input
            className="control"
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
      )}
      {problem ? <Failure error={problem} /> : null}
      <p role="status" className="flex min-h-5 items-center gap-2 text-sm text-muted">
        {phase !== "ready" && <Spinner />}
        {phase !== "ready" && PHASES[phase]}
        {next &&
          trial.data &&
          !problem &&
          `Network fee: about ${formatAmount(roughly(trial.data.fee), etherOf(hall.config))}`}
      </p>
      <div className="flex flex-wrap justify-end gap-3">
        <Button variant="secondary" onClick={close}>
          {underWay || phase === "signing" ? "Hide" : "Back"}
        </Button>
        {onWrongChain && phase === "ready" ? (
          <SwitchChain />
        ) : (
          <Button
            variant={confirmPhrase ? "danger" : "primary"}
            busy={phase !== "ready"}
            disabled={unconfirmed}
            onClick={send}
          >
            Confirm
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Steps({ plan: { steps }, finished }: { plan: Plan; finished: number }) {
  const position = Math.min(finished, steps.length - 1);
  return (
    <div className="space-y-1.5 text-sm">
      <p aria-live="polite">
        <span className="font-medium">
          Step {position + 1} of {steps.length}:
        </span>{" "}
        {steps[position]?.label}
      </p>
      <div
        role="progressbar"
        aria-label="Steps done"
        aria-valuenow={finished}
        aria-valuemax={steps.length}
        className="h-1.5 overflow-hidden rounded-full bg-sunken"
      >
        <div className="h-full bg-accent transition-[width]" style={{ width: `${(100 * finished) / steps.length}%` }} />
      </div>
    </div>
  );
}
