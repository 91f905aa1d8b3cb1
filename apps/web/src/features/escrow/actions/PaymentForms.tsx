import { asAmount, resolveAccount } from "@guildhall/sdk";
import {
  type Agreement,
  checkJudgesTrusted,
  creditIn,
  judgesOf,
  parseRelease,
  planDeposit,
  planRelease,
  planWithdrawCredit,
  releaseLimits,
} from "@guildhall/sdk/escrow";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { AmountField } from "@/forms/AmountField";
import { CheckField } from "@/forms/fields";
import { Account } from "@/ui/Account";
import { HelpLink } from "@/ui/HelpLink";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";
import { t } from "./forms.words";

export interface FormProps {
  agreement: Agreement;
  onDone(): void;
}

export function InvitedDepositForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { trusted: false } });
  return (
    <WriteForm form={form} onDone={onDone} plan={(_, account) => planDeposit(hall, { account, agreement })}>
      <p>{t(agreement.jury ? "invited.jury" : "invited.arbitrator")}</p>
      <ul className="space-y-3 rounded-md bg-sunken p-4">
        {judgesOf(agreement).map((judge) => (
          <li key={judge}>
            <Account address={judge} full />
          </li>
        ))}
      </ul>
      <HelpLink topic="arbitrator">{t("trustHelp")}</HelpLink>
      <CheckField name="trusted" label={t("trust")} check={checkJudgesTrusted} />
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
      plan={({ amount }, account) => planRelease(hall, { account, agreement, amount: parseRelease(agreement, amount) })}
    >
      <AmountField
        name="amount"
        label={t("amount")}
        hint={t("amountHint", { pot: asAmount(pot, asset) })}
        unit={asset}
        limits={releaseLimits(agreement)}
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
      plan={async ({ to }, account) =>
        planWithdrawCredit(hall, { account, agreement, to: await resolveAccount(hall, to) })
      }
    >
      <p>
        <Words of={t.message("credit", { amount: asAmount(creditIn(agreement, viewer), agreement.asset) })} />{" "}
        <HelpLink topic="credit">{t("creditHelp")}</HelpLink>
      </p>
      <AccountField name="to" label={t("sendTo")} offerViewer />
    </WriteForm>
  );
}
