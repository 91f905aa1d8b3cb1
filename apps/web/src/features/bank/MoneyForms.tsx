import { amountText, etherOf, getHoldings, parseAmount, parseLine, resolveAccount } from "@guildhall/sdk";
import {
  asEther,
  type Bank,
  describeClaimPeriod,
  mustClaim,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
} from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useChainQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { AmountField } from "@/forms/AmountField";
import { CheckField, TextField } from "@/forms/fields";
import { Notice } from "@/ui/Notice";
import { Empty } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { WriteForm } from "@/write/WriteForm";
import { t } from "./money.words";

interface Props {
  bank: Bank;
  close(): void;
}

export function DepositForm({ bank, close }: Props) {
  const hall = useHall();
  const ether = etherOf(hall.config);
  const form = useForm({ defaultValues: { amount: "" } });
  const { account } = bank;
  const { data: held } = useChainQuery(["ether", account], account && ((hall) => getHoldings(hall, ether, account)));
  return (
    <WriteForm
      form={form}
      plan={({ amount }, account) => planBankDeposit(hall, { account, bank, amount: parseAmount(amount, ether) })}
      onDone={close}
    >
      <AmountField
        name="amount"
        label={t("amount")}
        unit={ether}
        hint={held === undefined ? t("deposit.source") : t("deposit.available", { held: asEther(hall, held) })}
      />
      <Notice tone={bank.claimDays === 0 ? "warn" : "neutral"}>
        <Words of={describeClaimPeriod(bank.claimDays)} />
      </Notice>
    </WriteForm>
  );
}

export function WithdrawalForm({ bank, close }: Props) {
  const hall = useHall();
  const ether = etherOf(hall.config);
  const form = useForm({
    defaultValues: { amount: mustClaim(bank) ? amountText(bank.balance, ether) : "", elsewhere: false, to: "" },
  });
  if (bank.balance === 0n) return <NoBalance />;
  return (
    <WriteForm
      form={form}
      plan={async ({ amount, elsewhere, to }, account) =>
        planBankWithdrawal(hall, {
          account,
          bank,
          amount: parseAmount(amount, ether),
          to: elsewhere ? await resolveAccount(hall, to) : account,
        })
      }
      onDone={close}
    >
      <BalanceField balance={bank.balance} />
      <CheckField name="elsewhere" label={t("withdraw.elsewhere")} />
      {form.watch("elsewhere") && <AccountField name="to" label={t("withdraw.to")} />}
    </WriteForm>
  );
}

export function PaymentForm({ bank, close }: Props) {
  const hall = useHall();
  const form = useForm({ defaultValues: { to: "", amount: "", note: "" } });
  if (bank.balance === 0n) return <NoBalance />;
  return (
    <WriteForm
      form={form}
      plan={async ({ to, amount, note }, account) =>
        planBankTransfer(hall, {
          account,
          bank,
          to: await resolveAccount(hall, to),
          amount: parseAmount(amount, etherOf(hall.config)),
          note,
        })
      }
      onDone={close}
    >
      <AccountField name="to" label={t("pay.to")} hint={t("pay.toHint")} />
      <BalanceField balance={bank.balance} />
      <TextField
        name="note"
        label={t("pay.note")}
        hint={t("pay.noteHint")}
        holds="line"
        check={(text) => parseLine(text, { optional: true })}
      />
    </WriteForm>
  );
}

const NoBalance = () => <Empty title={t("nothing")}>{t("fundFirst")}</Empty>;

function BalanceField({ balance }: { balance: bigint }) {
  const hall = useHall();
  const ether = etherOf(hall.config);
  const hint = t("available", { balance: asEther(hall, balance) });
  return <AmountField name="amount" label={t("amount")} unit={ether} limits={{ balance }} all={balance} hint={hint} />;
}
