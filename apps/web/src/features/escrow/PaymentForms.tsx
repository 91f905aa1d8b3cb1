import { formatAmount, parseAmount, resolveAccount } from "@guildhall/sdk";
import {
  type Agreement,
  checkJudgesTrusted,
  creditIn,
  judgesOf,
  planDeposit,
  planRelease,
  planWithdrawCredit,
} from "@guildhall/sdk/escrow";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { AmountField } from "@/forms/AmountField";
import { CheckField } from "@/forms/fields";
import { Account } from "@/ui/Account";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";

export interface FormProps {
  agreement: Agreement;
  onDone(): void;
}

export function InvitedDepositForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { trusted: false } });
  const { jury } = agreement;
  return (
    <WriteForm form={form} onDone={onDone} plan={(_, account) => planDeposit(hall, account, agreement)}>
      <p>
        Someone else set this agreement up. {jury ? "These jurors" : "This arbitrator"} can give your stake to the other
        party:
      </p>
      <ul className="space-y-3 rounded-md bg-sunken p-4">
        {judgesOf(agreement).map((judge) => (
          <li key={judge}>
            <Account address={judge} full />
          </li>
        ))}
      </ul>
      <CheckField name="trusted" label="I know who this is, and I trust them to be fair" check={checkJudgesTrusted} />
    </WriteForm>
  );
}

export function ReleaseForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { amount: "" } });
  const { asset, pot } = agreement;
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ amount }, account) => planRelease(hall, account, agreement, parseAmount(amount, asset, { max: pot }))}
    >
      <AmountField
        name="amount"
        label="Amount"
        hint={`It goes to the other party, out of the ${formatAmount(pot, asset)} in the pot.`}
        unit={asset}
        limits={{ max: pot }}
        all={pot}
      />
    </WriteForm>
  );
}

export function CreditForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const viewer = useViewer();
  const form = useForm({ defaultValues: { to: "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ to }, account) => planWithdrawCredit(hall, account, agreement, await resolveAccount(hall, to))}
    >
      <p>
        {formatAmount(creditIn(agreement, viewer), agreement.asset)} could not be paid to this account. Send it to any
        address that can receive it.
      </p>
      <AccountField name="to" label="Send to" offerViewer />
    </WriteForm>
  );
}
