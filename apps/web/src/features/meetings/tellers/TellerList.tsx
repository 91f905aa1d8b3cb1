import { type Message, sameAddress } from "@guildhall/sdk";
import { type CheckedOpening, type KeyMaking, keyMessages, secrecyMessage } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { Account } from "@/ui/Account";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences } from "@/ui/Words";
import { useDraftsKey, useKnownOpening } from "../secret/queries";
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
  /** For a page that says in its own words whom it is waiting for. */
  brief?: boolean;
  children?: ReactNode;
}

/** Each teller, and whether anything is waiting for them. Put it within `WithTellers`. */
export function TellerList({ actionsFor, brief, children, ...held }: Props) {
  const { meeting } = held;
  const { secret } = held.agenda;
  const making = useDraftsKey(held);
  const opening = useKnownOpening(held);
  if (!secret) return null;

  const list = (said: Message[], stateOf: (teller: Address) => State | undefined) => (
    <>
      {!brief && (
        <p role="status">
          <Sentences of={said} />
        </p>
      )}
      <ul className="divide-y divide-rule">
        {secret.tellers.map((teller, seat) => {
          const state = stateOf(teller);
          return (
            <li key={teller} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2.5 first:pt-0 last:pb-0">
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
  );
  return (
    <Card title={t("title")}>
      {meeting.frozen ? (
        list([secrecyMessage(secret)], (teller) => opening && stateInCount(teller, opening))
      ) : (
        <Loaded query={making} what={t("what")}>
          {(key) => list(keyMessages(key), (teller) => stateInKey(teller, key))}
        </Loaded>
      )}
      {children}
    </Card>
  );
}
