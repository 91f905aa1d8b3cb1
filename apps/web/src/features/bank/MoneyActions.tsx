import { getHoldings, parseAmount, parseLine, resolveAccount } from "@guildhall/sdk";
import {
  type Bank,
  type BankAction,
  bankRefusal,
  describeClaimPeriod,
  mustClaim,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planSweepBank,
} from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { useChainQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { AmountField, amountText } from "@/forms/AmountField";
import { CheckField, TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { useConnectDialog } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { useEther, useInEther } from "./ether";

export function MoneyActions({ bank }: { bank: Bank }) {
  const hall = useHall();
  const now = useNow();
  const connect = useConnectDialog();
  const may = (action: BankAction) => !bankRefusal(bank, action, now);

  if (bank.status === "Swept") return <p className="text-muted">Nothing: this bank is empty and closed for good.</p>;
  if (!bank.account) {
    return <Button onClick={() => connect()}>Connect a wallet to {may("deposit") ? "deposit" : "withdraw"}</Button>;
  }
  return (
    <div className="flex flex-wrap items-center gap-2 sm:gap-3">
      {may("deposit") && (
        <FormDialog label="Deposit" variant="primary">
          {(close) => <DepositForm bank={bank} close={close} />}
        </FormDialog>
      )}
      {may("withdraw") && (
        <FormDialog label="Withdraw" variant={mustClaim(bank) ? "primary" : "secondary"}>
          {(close) => <WithdrawalForm bank={bank} close={close} />}
        </FormDialog>
      )}
      {may("transfer") && (
        <FormDialog label="Transfer">{(close) => <TransferForm bank={bank} close={close} />}</FormDialog>
      )}
      {may("sweep") && (
        <WriteButton plan={(owner) => planSweepBank(hall, owner, bank.address)}>Sweep what is left</WriteButton>
      )}
      {!may("withdraw") && !may("sweep") && <p className="text-muted">You have no balance in this bank.</p>}
    </div>
  );
}

interface FormProps {
  bank: Bank;
  close(): void;
}

function DepositForm({ bank: { address, account, claimDays }, close }: FormProps) {
  const hall = useHall();
  const ether = useEther();
  const inEther = useInEther();
  const form = useForm({ defaultValues: { amount: "" } });
  const { data: held } = useChainQuery(["ether", account], account && ((hall) => getHoldings(hall, ether, account)));
  return (
    <WriteForm
      form={form}
      plan={({ amount }, from) => planBankDeposit(hall, from, address, parseAmount(amount, ether))}
      onDone={close}
    >
      <AmountField
        name="amount"
        label="Amount"
        unit={ether}
        hint={held === undefined ? "It comes from your wallet." : `Your wallet holds ${inEther(held)}.`}
      />
      <Notice tone={claimDays === 0 ? "warn" : "neutral"}>{describeClaimPeriod(claimDays)}</Notice>
    </WriteForm>
  );
}

function BalanceField({ bank: { balance } }: { bank: Bank }) {
  const ether = useEther();
  const inEther = useInEther();
  const hint = `Your balance is ${inEther(balance)}.`;
  return <AmountField name="amount" label="Amount" unit={ether} limits={{ balance }} all={balance} hint={hint} />;
}

function WithdrawalForm({ bank, close }: FormProps) {
  const hall = useHall();
  const ether = useEther();
  const form = useForm({
    defaultValues: { amount: mustClaim(bank) ? amountText(bank.balance, ether) : "", elsewhere: false, to: "" },
  });
  return (
    <WriteForm
      form={form}
      plan={async ({ amount, elsewhere, to }, account) =>
        planBankWithdrawal(hall, account, bank.address, {
          amount: parseAmount(amount, ether),
          to: elsewhere ? await resolveAccount(hall, to) : account,
        })
      }
      onDone={close}
    >
      <BalanceField bank={bank} />
      <CheckField name="elsewhere" label="Pay it to another address" />
      {form.watch("elsewhere") && <AccountField name="to" label="Pay to" />}
    </WriteForm>
  );
}

function TransferForm({ bank, close }: FormProps) {
  const hall = useHall();
  const ether = useEther();
  const form = useForm({ defaultValues: { to: "", amount: "", note: "" } });
  return (
    <WriteForm
      form={form}
      plan={async ({ to, amount, note }, account) =>
        planBankTransfer(hall, account, bank.address, {
          to: await resolveAccount(hall, to),
          amount: parseAmount(amount, ether),
          note,
        })
      }
      onDone={close}
    >
      <AccountField name="to" label="Recipient" hint="It goes to their balance in this bank." />
      <BalanceField bank={bank} />
      <TextField
        name="note"
        label="Note (optional)"
        hint="Anyone can read it."
        holds="line"
        check={(text) => parseLine(text, { optional: true })}
      />
    </WriteForm>
  );
}
