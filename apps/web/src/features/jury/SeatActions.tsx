import { asAccount, resolveAccount, sameAddress } from "@guildhall/sdk";
import { type Jury, planAnswerSeat, planNameSeatPayee } from "@guildhall/sdk/jury";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import type { Look } from "@/ui/Button";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { useSeats } from "./JuryAnswer";
import { t } from "./seats.words";

export function AnswerSeat({ jury, serves, ...look }: Look & { jury: Jury; serves: boolean }) {
  const hall = useHall();
  return (
    <WriteButton {...look} plan={(account) => planAnswerSeat(hall, { account, jury, serves })}>
      {t(serves ? "accept" : "decline")}
    </WriteButton>
  );
}

export function NameSeatPayee({ jury, ...look }: Look & { jury: Jury }) {
  return (
    <FormDialog {...look} label={t("namePayee")}>
      {(close) => <PayeeForm jury={jury} onDone={close} />}
    </FormDialog>
  );
}

function PayeeForm({ jury, onDone }: { jury: Jury; onDone(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { payee: "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ payee }, account) =>
        planNameSeatPayee(hall, { account, jury, payee: await resolveAccount(hall, { text: payee }) })
      }
    >
      <p>{t("payeeLead")}</p>
      <AccountField name="payee" label={t("payee")} offerViewer />
    </WriteForm>
  );
}

/** What the viewer has said as a member of this jury, and what they can still say. */
export function YourSeat({ jury }: { jury: Jury }) {
  const viewer = useViewer();
  const seat = useSeats(jury)?.find(({ member }) => sameAddress(member, viewer));
  if (!seat) return null;
  const { answer, payee, member } = seat;
  return (
    <div className="space-y-3 rounded-lg bg-accent-soft p-4">
      <p>
        {t(`you.${answer ?? "none"}`)}{" "}
        {payee && payee !== member && <Words of={t.message("feesGo", { payee: asAccount(payee) })} />}
      </p>
      <div className="flex flex-wrap gap-2 max-sm:*:grow">
        {answer !== "accepted" && <AnswerSeat jury={jury} serves variant={answer ? "secondary" : "primary"} />}
        {answer !== "declined" && <AnswerSeat jury={jury} serves={false} variant="secondary" />}
        <NameSeatPayee jury={jury} variant="secondary" />
      </div>
    </div>
  );
}
