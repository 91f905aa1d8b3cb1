import type { Message } from "@guildhall/sdk";
import { type Minutes, openingMessage, waitingMessages } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import { Loaded, lastError } from "@/chain/Loaded";
import { Notice } from "@/ui/Notice";
import { Sentences } from "@/ui/Words";
import { Differs, Unchecked } from "../results/Declared";
import { WithTellers } from "../tellers/WithTellers";
import type { Held } from "../WithMeeting";
import { CheckSteps } from "./CheckSteps";
import { useCheckedCount, useChecks, useOpening } from "./queries";
import { t } from "./words";

/** Checks and counts a closed secret meeting in this browser, or says whom its count is waiting for. */
export function SecretCounted({ children, ...held }: Held & { children(minutes: Minutes): ReactNode }) {
  const opening = useOpening(held);
  const query = useCheckedCount(held, "check");
  const checks = useChecks(held);
  const sealed = (said: readonly Message[]) => (
    <>
      <Notice title={t("sealed")}>
        <WithTellers {...held}>
          <Sentences of={said} />
        </WithTellers>
      </Notice>
      <Unchecked {...held} />
    </>
  );
  if (opening.data && opening.data.needed > 0) return sealed([openingMessage(opening.data)]);

  const hasFailed = (!query.data && lastError(query)) || (!opening.data && lastError(opening));
  if (opening.data && query.isFetching && !query.data?.minutes && !hasFailed) {
    return (
      <div aria-busy>
        <CheckSteps agenda={held.agenda} checks={checks} />
      </div>
    );
  }
  return (
    <>
      {query.data?.minutes?.agrees === false && <Differs {...held} />}
      <Loaded query={opening} what={t("whatTellers")}>
        {() => (
          <Loaded query={query} what={t("whatCount")} rows={6}>
            {({ minutes, waiting }) => (minutes ? children(minutes) : sealed(waitingMessages(waiting)))}
          </Loaded>
        )}
      </Loaded>
      {hasFailed && <Unchecked {...held} />}
    </>
  );
}
