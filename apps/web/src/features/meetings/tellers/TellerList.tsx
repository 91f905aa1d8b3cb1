import { sameAddress } from "@guildhall/sdk";
import { type CheckedOpening, hasClosed, type KeyMaking, keyMessages, secrecyMessage } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { Account } from "@/ui/Account";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences, Words } from "@/ui/Words";
import { useKeyMaking, useKnownOpening } from "../secret/queries";
import type { Held } from "../WithMeeting";
import { t } from "./list.words";

const TONES = {
  notBegun: "warn",
  needed: "warn",
  waiting: "neutral",
  fault: "danger",
  made: "accent",
  done: "accent",
  unneeded: "neutral",
} as const;

type State = keyof typeof TONES;

const isAmong = (tellers: readonly Address[], teller: Address) => tellers.some((one) => sameAddress(one, teller));

function stateInKey(teller: Address, { ready, round, waitingFor, faults }: KeyMaking): State {
  if (ready) return "made";
  if (faults.some((fault) => sameAddress(fault.teller, teller))) return "fault";
  if (faults.length > 0 || !isAmong(waitingFor, teller)) return "waiting";
  return round === "introduction" ? "notBegun" : "needed";
}

function stateInCount(teller: Address, { round, needed, waitingFor, skipped }: CheckedOpening): State {
  if (skipped.some((fault) => sameAddress(fault.teller, teller) && fault.round === round)) return "fault";
  if (isAmong(waitingFor, teller)) return needed > 0 ? "needed" : "unneeded";
  return round === "share" ? "done" : "waiting";
}

interface Props extends Held {
  /** What the reader can do about one teller. */
  actionsFor?(teller: Address, seat: number): ReactNode;
  children?: ReactNode;
}

/** Each teller, and whether anything is waiting for them. Put it within `WithTellers`. */
export function TellerList({ actionsFor, children, ...held }: Props) {
  const { meeting } = held;
  const { secret } = held.agenda;
  const making = useKeyMaking(secret);
  const opening = useKnownOpening(held);
  if (!secret) return null;
  const stateOf = (teller: Address, key: KeyMaking) =>
    key.ready && hasClosed(meeting) ? opening && stateInCount(teller, opening) : stateInKey(teller, key);
  return (
    <Card title={t("title")}>
      <Loaded query={making} what={t("what")}>
        {(key) => (
          <>
            <p role="status">
              {key.ready && meeting.frozen ? (
                <Words of={secrecyMessage(secret)} />
              ) : (
                <Sentences of={keyMessages(key)} />
              )}
            </p>
            <ul className="divide-y divide-rule">
              {secret.tellers.map((teller, seat) => {
                const state = stateOf(teller, key);
                return (
                  <li key={teller} className="flex flex-wrap items-center gap-x-3 gap-y-2 py-2.5 first:pt-0 last:pb-0">
                    <span className="min-w-0 flex-1 basis-32">
                      <Account address={teller} />
                    </span>
                    {state && <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>}
                    {actionsFor?.(teller, seat)}
                  </li>
                );
              })}
            </ul>
          </>
        )}
      </Loaded>
      {children}
    </Card>
  );
}
