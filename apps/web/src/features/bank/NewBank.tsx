"use client";

import { parseLine, resolveAccount } from "@guildhall/sdk";
import { CLAIM_DAYS, newBankAddress, planNewBank } from "@guildhall/sdk/bank";
import { useRouter } from "next/navigation";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { CheckField, ChoiceField, TextField } from "@/forms/fields";
import { Card, PageHeader } from "@/ui/Page";
import { bankPath } from "@/ui/paths";
import { WriteForm } from "@/write/WriteForm";

const ENDINGS = [
  {
    value: "claims",
    label: "Depositors get time to withdraw",
    hint: "The owner can take only what is left after a claim period.",
  },
  {
    value: "none",
    label: "The owner gets everything at once",
    hint: "No claim period. Depositors must trust the owner completely, and are told so.",
  },
];

/** Zero has a choice of its own, so that an empty or mistyped field can never mean "no claim period". */
const daysIn = (text: string) => Number(text) || Number.NaN;

export function NewBank() {
  const hall = useHall();
  const router = useRouter();
  const form = useForm({
    defaultValues: { name: "", ending: "claims", claimDays: `${CLAIM_DAYS.usual}`, forAnother: false, owner: "" },
  });
  const [ending, forAnother] = form.watch(["ending", "forAnother"]);

  return (
    <div className="max-w-2xl">
      <PageHeader
        back={{ href: "/banks/", label: "Banks" }}
        title="Open a bank"
        lead="Members deposit, pay one another and withdraw by themselves. The owner cannot touch a balance while the bank is open, but can destroy the bank."
      />
      <Card>
        <WriteForm
          form={form}
          plan={async (values, account) =>
            planNewBank(hall, account, {
              name: values.name,
              claimDays: values.ending === "none" ? 0 : daysIn(values.claimDays),
              owner: values.forAnother ? await resolveAccount(hall, values.owner) : account,
            })
          }
          onDone={(receipt) => receipt && router.push(bankPath(newBankAddress(hall, receipt)))}
        >
          <TextField name="name" label="Name" hint="Public, and it cannot be changed." check={parseLine} />
          <ChoiceField name="ending" label="If the owner destroys the bank" choices={ENDINGS} />
          {ending === "claims" && (
            <TextField
              name="claimDays"
              label="Claim period"
              unit="days"
              inputMode="numeric"
              hint={`From ${CLAIM_DAYS.min} to ${CLAIM_DAYS.max} days. Members must look in at least this often.`}
            />
          )}
          <CheckField name="forAnother" label="Someone else will own it, such as the group's Safe" />
          {forAnother && <AccountField name="owner" label="Owner" />}
        </WriteForm>
      </Card>
    </div>
  );
}
