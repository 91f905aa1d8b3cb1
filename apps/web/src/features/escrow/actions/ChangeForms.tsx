// The steps that change an agreement and move no money.
import { asTime, resolveAccount } from "@guildhall/sdk";
import {
  movesDeadlineAlone,
  planMoveDeadline,
  planNamePayee,
  planProposeChange,
  suggestedDeadline,
} from "@guildhall/sdk/escrow";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { AccountField } from "@/forms/AccountField";
import { parseTime, TimeField, timeText } from "@/forms/TimeField";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";
import { ArbitratorField } from "../new/ArbitratorField";
import type { FormProps } from "./formProps";
import { t } from "./forms.words";

export function DeadlineForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const viewer = useViewer();
  const suggested = suggestedDeadline(agreement, useNow());
  const form = useForm({ defaultValues: { deadline: timeText(suggested) } });
  const typed = Date.parse(useWatch({ control: form.control, name: "deadline" })) / 1000;
  const isAlone = movesDeadlineAlone(agreement, viewer, Number.isNaN(typed) ? suggested : typed);
  const agreed = agreement.details?.agreedDeadline;
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ deadline }, account) => planMoveDeadline(hall, { account, agreement, deadline: parseTime(deadline) })}
    >
      {agreed !== undefined && (
        <p>
          <Words of={t.message("deadlineNow", { time: asTime(agreed) })} />
        </p>
      )}
      <TimeField name="deadline" label={t("newDeadline")} />
      <Notice>{t(isAlone ? "movesAlone" : "needsConsent")}</Notice>
    </WriteForm>
  );
}

export function ArbitratorForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { arbitrator: "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ arbitrator }, account) =>
        planProposeChange(hall, { account, agreement, arbitrator: await resolveAccount(hall, { text: arbitrator }) })
      }
    >
      <ArbitratorField offerViewer={false} />
      <Notice>{t("needsConsent")}</Notice>
    </WriteForm>
  );
}

export function PayeeForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { payee: "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ payee }, account) =>
        planNamePayee(hall, { account, agreement, payee: await resolveAccount(hall, { text: payee }) })
      }
    >
      <p>{t("payeeLead")}</p>
      <AccountField name="payee" label={t("payee")} offerViewer />
    </WriteForm>
  );
}
