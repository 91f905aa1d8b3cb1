import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { send } from "../../../demo/send.ts";
import { demoTellerFile } from "./demoFile.ts";
import { planTellerMessage } from "./posting.ts";
import { getTellerStep, type TellerStep } from "./serve.ts";

/**
 * Has demo accounts do their parts as tellers, in turn, until none has anything to send.
 * @returns Each one's last step.
 */
export async function takeTellersTurns(
  hall: Hall,
  meeting: bigint,
  tellers: readonly Address[],
): Promise<TellerStep[]> {
  const memory = new Map<string, unknown>();
  for (;;) {
    const steps: TellerStep[] = [];
    for (const account of tellers) {
      const step = await getTellerStep(hall, { meeting, account, file: demoTellerFile(account), memory });
      if (step.kind === "send") await send(hall, planTellerMessage(hall, { account, message: step.message }));
      steps.push(step);
    }
    if (steps.every(({ kind }) => kind !== "send")) return steps;
  }
}
