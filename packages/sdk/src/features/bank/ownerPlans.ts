import { bankFactoryAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt, zeroAddress } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, singleStep } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { parseLine } from "../../values/text.ts";
import { inEnglish } from "../../words/english.ts";
import type { Bank } from "./bank.ts";
import { callTo, getBankFor } from "./plan.ts";
import { describeClaimPeriod, describeDestruction, inEther } from "./wording.ts";

/** A claim period is zero, or from `min` to `max` days. */
export const CLAIM_DAYS = { min: 7, max: 365, usual: 30 } as const;

export interface NewBank {
  name: string;
  /** The default is 30. */
  claimDays?: number | undefined;
  /** The default is the account that opens it. */
  owner?: Address | undefined;
}

export async function planNewBank(hall: Hall, account: Address, draft: NewBank): Promise<Plan> {
  const { claimDays = CLAIM_DAYS.usual } = draft;
  const name = inField("name", () => parseLine(draft.name));
  const inRange = Number.isInteger(claimDays) && claimDays >= CLAIM_DAYS.min && claimDays <= CLAIM_DAYS.max;
  if (claimDays !== 0 && !inRange) throw refusal("InvalidClaimPeriod", "claimDays");
  const owner = inField("owner", () => parseAddress(draft.owner ?? account));
  const own = sameAddress(owner, account);
  const warnings = own ? [] : await checkPayee(hall, owner, "owner").then((warnings) => warnings.map(inEnglish));
  if (claimDays === 0) {
    warnings.push(
      "With no claim period, the owner can take everyone's money at any moment. Every depositor is warned of that.",
    );
  }

  const data = encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args: [name, owner, claimDays] });
  return singleStep(
    account,
    { to: hall.config.contracts.bankFactory, data },
    {
      title: "Open a bank",
      sentences: [
        `You open a bank named “${name}”, owned by ${own ? "you" : owner}.`,
        ...(claimDays === 0 ? [] : [describeClaimPeriod(claimDays)]),
        "Its name and its claim period can never be changed.",
      ],
      warnings,
      done: "The bank is open",
    },
  );
}

/** The address of the bank that a transaction opened. */
export function newBankAddress(hall: Hall, receipt: Pick<TransactionReceipt, "logs">): Address {
  const logs = receipt.logs.filter((log) => sameAddress(log.address, hall.config.contracts.bankFactory));
  const [opened] = parseEventLogs({ abi: bankFactoryAbi, eventName: "BankOpened", logs });
  if (!opened) throw new GuildhallError("InvalidInput", "This transaction did not open a bank.");
  return opened.args.bank;
}

export async function planDestroyBank(hall: Hall, account: Address, address: Address): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "destroy");

  return singleStep(account, callTo(bank, { functionName: "destroy" }), {
    title: "Destroy the bank",
    sentences: describeDestruction(hall, bank),
    warnings: ["This cannot be undone."],
    done: "The bank is destroyed",
  });
}

export async function planSweepBank(hall: Hall, account: Address, address: Address): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "sweep");

  return singleStep(account, callTo(bank, { functionName: "sweep" }), {
    title: "Sweep the bank",
    sentences: [
      `You receive all that depositors have not withdrawn: ${inEther(hall, bank.holdings)} as it stands.`,
      "Every balance becomes zero, and nobody can withdraw afterwards.",
    ],
    warnings: ["This cannot be undone."],
    done: "The bank is swept",
  });
}

const powersOver = (bank: Bank) =>
  bank.status === "Open" ? "destroy the bank and sweep what is unclaimed" : "sweep what is unclaimed";

/** The first of a handover's two steps. Nothing changes until `to` accepts. */
export async function planHandOverBank(hall: Hall, account: Address, address: Address, to: Address): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "handOver");
  const next = inField("to", () => parseAddress(to));
  const invalid = (message: string) => new GuildhallError("InvalidAccount", message, { field: "to" });
  if (sameAddress(next, bank.owner))
    throw invalid("This account already owns the bank. Enter the next owner's address.");
  if (sameAddress(next, bank.nextOwner))
    throw invalid("This account has already been offered the bank. Ask them to accept.");

  return singleStep(account, callTo(bank, { functionName: "transferOwnership", args: [next] }), {
    title: "Hand over the bank",
    sentences: [
      `You offer the bank to ${next}. You stay its owner until they accept, and can cancel until then.`,
      ...(bank.nextOwner ? [`This replaces the offer to ${bank.nextOwner}.`] : []),
      `Once they accept, only they can ${powersOver(bank)}. No balance moves.`,
    ],
    warnings: await checkPayee(hall, next, "to").then((warnings) => warnings.map(inEnglish)),
    done: "The handover is waiting for the next owner",
  });
}

export async function planCancelHandover(hall: Hall, account: Address, address: Address): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "handOver");
  if (!bank.nextOwner) throw new GuildhallError("InvalidInput", "No handover is waiting, so there is none to cancel.");

  return singleStep(account, callTo(bank, { functionName: "transferOwnership", args: [zeroAddress] }), {
    title: "Cancel the handover",
    sentences: [`${bank.nextOwner} can no longer accept the bank. You stay its owner.`],
    done: "The handover is cancelled",
  });
}

export async function planAcceptHandover(hall: Hall, account: Address, address: Address): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "acceptHandover");

  return singleStep(account, callTo(bank, { functionName: "acceptOwnership" }), {
    title: "Become the owner",
    sentences: [
      `You take over the bank at ${bank.address} from ${bank.owner}.`,
      `From then on, only you can ${powersOver(bank)}. No balance moves.`,
    ],
    done: "You own the bank",
  });
}
