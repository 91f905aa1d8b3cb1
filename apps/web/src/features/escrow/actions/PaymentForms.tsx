import { asAccount, asAmount, parseAddress, resolveAccount } from "@guildhall/sdk";
import {
  checkJudgesTrusted,
  creditIn,
  judgesOf,
  parseRelease,
  planDeposit,
  planRelease,
  planSendCredit,
  planWithdrawCredit,
  releaseLimits,
} from "@guildhall/sdk/escrow";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { AmountField } from "@/forms/AmountField";
import { CheckField, SelectField } from "@/forms/fields";
import { Account } from "@/ui/Account";
import { HelpLink } from "@/ui/HelpLink";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";
import { ArbitratorAnswer } from "../ArbitratorAnswer";
import type { FormProps } from "./formProps";
import { t } from "./forms.words";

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
      <ArbitratorAnswer agreement={agreement} />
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

/** For an agreement with several credits. */
export function SendCreditForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { owner: agreement.credits[0]?.account ?? "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ owner }, account) => planSendCredit(hall, { account, agreement, owner: parseAddress(owner) })}
    >
      <SelectField name="owner" label={t("whichCredit")}>
        {agreement.credits.map(({ account, amount }) => (
          <option key={account} value={account}>
            {t("creditOption", { amount: asAmount(amount, agreement.asset), owner: asAccount(account) })}
          </option>
        ))}
      </SelectField>
    </WriteForm>
  );
}
