// What silence can bring an account in an agreement, found by trying it on the contracts and undoing it.
// It uses none of the SDK's escrow rules, so that the SDK's tasks can be held against it.
import { escrowAbi, juryAbi } from "@guildhall/abi";
import { type Abi, type Address, encodeFunctionData, type Hex, type Log, numberToHex, parseEventLogs } from "viem";
import { readContract } from "viem/actions";
import { DAY, getBallot, planVote } from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

type Payout = Record<Address, bigint>;

const orRefused = (error: Error) => (/revert/i.test(error.message) ? undefined : Promise.reject(error));

/** Bare calls on one agreement. */
export function probe(chain: LocalChain, id: bigint, jurors: Address[]) {
  const escrow = { address: chain.config.contracts.escrow, abi: escrowAbi } as const;
  const view = () => readContract(chain.hall.client, { ...escrow, functionName: "getAgreement", args: [id] });

  const details = async () =>
    (await readContract(chain.hall.client, { ...escrow, functionName: "getDetails", args: [[id]] }))[0];

  async function transaction(from: Address, functionName: string, args: unknown[]) {
    const toJury = functionName === "openCase" || functionName === "settleCase";
    const paying = functionName === "deposit";
    const abi: Abi = toJury ? juryAbi : escrowAbi;
    const seen = toJury || paying ? await view() : undefined;
    const stake = from === seen?.conditions.first ? seen.conditions.firstStake : seen?.conditions.secondStake;
    return {
      from,
      to: toJury ? seen?.conditions.arbitrator : escrow.address,
      data: paying
        ? encodeFunctionData({
            abi,
            functionName: "depositWithReview",
            args: [id, seen?.digest, (await details())?.reviewDays],
          })
        : encodeFunctionData({ abi, functionName, args: [id, ...args] }),
      value: numberToHex(paying ? (stake ?? 0n) : 0n),
      gas: numberToHex(5_000_000),
    };
  }

  const can = async (from: Address, call: string, ...args: unknown[]) =>
    (await chain.rpc("eth_call", await transaction(from, call, args), "latest").catch(orRefused)) !== undefined;

  /** @returns The logs, unless the contract refuses. */
  async function send(from: Address, call: string, ...args: unknown[]): Promise<Log[] | undefined> {
    if (!(await can(from, call, ...args))) return undefined;
    const hash = await chain.rpc<Hex>("eth_sendTransaction", await transaction(from, call, args));
    return (await chain.rpc<{ logs: Log[] }>("eth_getTransactionReceipt", hash)).logs;
  }

  async function undone<Result>(trial: () => Promise<Result>): Promise<Result> {
    const undo = await chain.snapshot();
    return trial().finally(undo);
  }

  async function vote(juror: Address, proposal: number): Promise<boolean> {
    const address = (await view()).conditions.arbitrator;
    const ballotId = await readContract(chain.hall.client, {
      address,
      abi: juryAbi,
      functionName: "ballotOf",
      args: [id],
    });
    if (ballotId === 0n) return false;
    const ballot = await getBallot(chain.hall, { id: ballotId });
    const plan = await planVote(chain.hall, { account: juror, ballot, choices: proposal ? [proposal] : [] }).catch(
      () => undefined,
    );
    return plan !== undefined && (await chain.send(plan)).status === "success";
  }

  /** Who gets what, if the logs tell of a closing. */
  async function payoutIn(logs: Log[] | undefined): Promise<Payout | undefined> {
    const [closed] = parseEventLogs({ abi: escrowAbi, eventName: "Closed", logs: logs ?? [] });
    if (!closed) return undefined;
    const { first, second } = (await view()).conditions;
    return { [first]: closed.args.toFirst, [second]: closed.args.toSecond };
  }

  return {
    view,
    details,
    can,
    send,
    vote,
    /** What `from` can bring about at once, alone. */
    payoutOf: (from: Address, call: string) => undone(async () => payoutIn(await send(from, call))),
    /** Whether a call would still succeed at a later time. */
    canAt: (time: number, from: Address, call: string) =>
      undone(async () => {
        if (time > (await chain.now())) await chain.rpc("evm_mine", time);
        return can(from, call);
      }),
    /** What is paid if nobody acts before the deadline. */
    payoutAtDeadline: (from: Address) =>
      undone(async () => {
        await chain.rpc("evm_mine", Math.max((await view()).conditions.deadline, await chain.now()) + DAY);
        return payoutIn(await send(from, "expire"));
      }),
    /** What is paid if someone settles the jury's case a minute before the deadline. */
    payoutIfSettled: (from: Address) =>
      undone(async () => {
        const time = (await view()).conditions.deadline - 60;
        if (time > (await chain.now())) await chain.rpc("evm_mine", time);
        return payoutIn(await send(from, "settleCase"));
      }),
    /** Whether the jurors could end it now, by all voting the same way. */
    async juryCanRule(opener: Address): Promise<boolean> {
      const { status } = await view();
      for (const proposal of [1, 2, 3]) {
        const ends = await undone(async () => {
          await send(opener, "openCase");
          for (const juror of jurors) await vote(juror, proposal);
          return (await view()).status !== status;
        });
        if (ends) return true;
      }
      return false;
    },
  };
}
