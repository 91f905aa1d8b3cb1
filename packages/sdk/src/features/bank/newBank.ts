import { bankFactoryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { parseLine } from "../../values/text.ts";
import { asDays } from "../../words/duration.ts";
import { asAccount, asText } from "../../words/message.ts";
import { CLAIM_DAYS, describeClaimPeriod, isClaimPeriod } from "./claimPeriod.ts";
import { bankFactories, newestBankFactory } from "./factories.ts";
import { say } from "./newBank.words.ts";
import { row } from "./plan.ts";

/** What is chosen when a bank opens. Only its owner can change later. */
export interface NewBank {
  name: string;
  /** The default is 30. */
  claimDays?: number | undefined;
  /** The default is the account that opens it. */
  owner?: Address | undefined;
}

/** What `planNewBank` takes. */
export interface NewBankInput extends NewBank {
  /** The account that will send the plan. */
  account: Address;
}

/**
 * Opens a bank. Once it is sent, `newBankAddress` tells where.
 *
 * @example
 * const plan = await planNewBank(hall, { account, name: "Choir fund", claimDays: 60 });
 */
export async function planNewBank(hall: Hall, input: NewBankInput): Promise<WordedPlan> {
  checkArguments(hall, input, {
    account: anAddress,
    name: v.string(),
    claimDays: v.optional(v.union([v.number(), v.nan()])),
    owner: v.nullish(v.string()),
  });
  const { account, claimDays = CLAIM_DAYS.usual } = input;
  const line = inField("name", () => parseLine(input.name));
  if (!isClaimPeriod(claimDays)) throw refusal("InvalidClaimPeriod", "claimDays");
  const address = inField("owner", () => parseAddress(input.owner ?? account));
  const isOwn = sameAddress(address, account);
  const doubts = isOwn ? [] : await checkPayee(hall, address, "owner");

  const name = asText(line);
  const owner = asAccount(address);
  const next = claimDays > 0 ? [describeClaimPeriod(claimDays), say("fixed")] : [say("fixed")];
  const call = {
    to: newestBankFactory(hall.config),
    data: encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args: [line, address, claimDays] }),
  };
  return makePlan(account, call, {
    title: say("title"),
    sentences: [isOwn ? say("forSelf", { name }) : say("forOther", { name, owner }), ...next],
    warnings: claimDays > 0 ? doubts : [...doubts, say("noClaimPeriod")],
    receipt: {
      rows: [row("name", name), row("owner", owner), row("claimPeriod", claimDays > 0 ? asDays(claimDays) : undefined)],
      next,
    },
    confirm: say("confirm"),
    done: say("done"),
  });
}

/**
 * The address of the bank that a transaction opened.
 *
 * @example
 * const bank = newBankAddress(hall, await execute(hall, wallet, plan));
 */
export function newBankAddress(hall: Hall, receipt: Pick<TransactionReceipt, "logs">): Address {
  checkArguments(hall, receipt, { logs: v.array(v.unknown()) });
  const factories = bankFactories(hall.config);
  const logs = receipt.logs.filter((log) => factories.some((factory) => sameAddress(log.address, factory)));
  const [opened] = parseEventLogs({ abi: bankFactoryAbi, eventName: "BankOpened", logs });
  if (!opened) throw new GuildhallError("InvalidInput", say("notOpened"));
  return opened.args.bank;
}
