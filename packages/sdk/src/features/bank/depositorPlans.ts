import type { Address } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import { etherOf } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { type GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, singleStep } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { checkAmount } from "../../values/amount.ts";
import { parseLine } from "../../values/text.ts";
import { inEnglish } from "../../words/english.ts";
import { getBank } from "./bank.ts";
import { callTo, getBankFor } from "./plan.ts";
import { describeClaimPeriod, inEther } from "./wording.ts";

/** Checks an amount, and writes it out. A balance has no limit but what was paid in. */
function spell(hall: Hall, amount: bigint, balance?: bigint): string {
  const limits = { balance, max: 2n ** 216n - 1n };
  return inEther(
    hall,
    inField("amount", () => checkAmount(amount, etherOf(hall.config), limits)),
  );
}

export async function planBankDeposit(hall: Hall, account: Address, address: Address, amount: bigint): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "deposit");
  const sum = spell(hall, amount);
  const claims = [describeClaimPeriod(bank.claimDays)];
  const [terms, warnings] = bank.claimDays === 0 ? [[], claims] : [claims, []];

  return singleStep(
    account,
    { ...callTo(bank, { functionName: "deposit" }), value: amount },
    {
      title: "Deposit",
      sentences: [
        `You pay ${sum} into the bank at ${bank.address}, which is owned by ${bank.owner}.`,
        `Your balance there becomes ${inEther(hall, bank.balance + amount)}.`,
        ...terms,
      ],
      warnings,
      done: `You deposited ${sum}`,
    },
  );
}

export interface BankWithdrawal {
  amount: bigint;
  /** The default is the account itself. */
  to?: Address | undefined;
}

export async function planBankWithdrawal(
  hall: Hall,
  account: Address,
  address: Address,
  { amount, to = account }: BankWithdrawal,
): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "withdraw");
  const sum = spell(hall, amount, bank.balance);
  const payee = inField("to", () => parseAddress(to));
  const own = sameAddress(payee, account);

  return singleStep(
    account,
    callTo(
      bank,
      own ? { functionName: "withdraw", args: [amount] } : { functionName: "withdrawTo", args: [payee, amount] },
    ),
    {
      title: "Withdraw",
      sentences: [
        `The bank pays ${sum} to ${own ? "your wallet" : payee}.`,
        `Your balance there becomes ${inEther(hall, bank.balance - amount)}.`,
      ],
      warnings: own ? [] : await checkPayee(hall, payee, "to").then((warnings) => warnings.map(inEnglish)),
      done: `You withdrew ${sum}`,
    },
  );
}

export interface BankTransfer {
  to: Address;
  amount: bigint;
  /** Public, like everything on the chain. */
  note?: string | undefined;
}

export async function planBankTransfer(
  hall: Hall,
  account: Address,
  address: Address,
  transfer: BankTransfer,
): Promise<Plan> {
  const bank = await getBankFor(hall, account, address, "transfer");
  const to = inField("to", () => parseAddress(transfer.to));
  if (sameAddress(to, account) || sameAddress(to, bank.address)) throw refusal("InvalidRecipient", "to");
  const { amount } = transfer;
  const sum = spell(hall, amount, bank.balance);
  const note = inField("note", () => parseLine(transfer.note ?? "", { optional: true }));
  const [warnings, theirs] = await Promise.all([
    checkPayee(hall, to, "to").then((warnings) => warnings.map(inEnglish)),
    getBank(hall, address, to),
  ]);
  if (theirs.lastBlock === 0) {
    warnings.push("This account has never used this bank. Check the address: a transfer cannot be taken back.");
  }

  return singleStep(account, callTo(bank, { functionName: "transfer", args: [to, amount, note] }), {
    title: "Transfer",
    sentences: [
      `You move ${sum} to the balance of ${to}. It stays in this bank until they withdraw it.`,
      `Your balance becomes ${inEther(hall, bank.balance - amount)}.`,
      ...(note ? [`Anyone can read your note: “${note}”`] : []),
    ],
    warnings,
    done: `You transferred ${sum}`,
  });
}

/** Anyone can send a destroyed bank's depositor their whole balance. */
export async function planReturnBalance(
  hall: Hall,
  account: Address,
  address: Address,
  depositor: Address,
): Promise<Plan> {
  const payee = inField("depositor", () => parseAddress(depositor));
  const bank = await getBankFor(hall, payee, address, "returnBalance").catch((error: GuildhallError) => {
    throw error.code === "NothingToReturn" ? refusal("NothingToReturn", "depositor") : error;
  });
  const sum = inEther(hall, bank.balance);

  return singleStep(account, callTo(bank, { functionName: "returnBalance", args: [payee] }), {
    title: "Send a balance back",
    sentences: [`The bank pays ${payee} their whole balance of ${sum}.`, "You pay only the network fee."],
    done: `${sum} went back to its depositor`,
  });
}
