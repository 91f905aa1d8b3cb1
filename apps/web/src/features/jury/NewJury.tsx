"use client";

import { parseLine, resolveAccount } from "@guildhall/sdk";
import { JURY_SIZE, juryThresholds, planNewJury } from "@guildhall/sdk/jury";
import { Plus, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { SelectField, TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Card, PageHeader } from "@/ui/Page";
import { WriteForm } from "@/write/WriteForm";

export function NewJury() {
  const hall = useHall();
  const router = useRouter();
  const form = useForm({ defaultValues: { name: "", members: Array<string>(JURY_SIZE.min).fill(""), threshold: "2" } });
  const members = useWatch({ control: form.control, name: "members" });
  const seat = (next: string[]) =>
    form.reset({ ...form.getValues(), members: next, threshold: `${juryThresholds(next.length)[0]}` });

  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        back={{ href: "/juries/", label: "Juries" }}
        title="Form a jury"
        lead={`A panel of ${JURY_SIZE.min} to ${JURY_SIZE.max} people. Ask them first: a jury that does not vote decides nothing.`}
      />
      <WriteForm
        form={form}
        plan={async (values, account) => {
          const members = await Promise.all(values.members.map((member) => resolveAccount(hall, member)));
          return planNewJury(hall, account, { name: values.name, members, threshold: Number(values.threshold) });
        }}
        onDone={() => router.push("/juries/")}
      >
        <Card>
          <TextField name="name" label="Name" check={parseLine} />
          {[...members.keys()].map((position) => (
            <div key={position} className="grid grid-cols-[minmax(0,1fr)_auto] items-start">
              <AccountField name={`members.${position}`} label={`Member ${position + 1}`} offerViewer />
              {members.length > JURY_SIZE.min && (
                <Button
                  variant="quiet"
                  small
                  className="mt-7 ml-2"
                  aria-label={`Remove member ${position + 1}`}
                  onClick={() => seat(members.toSpliced(position, 1))}
                >
                  <X aria-hidden className="size-4" />
                </Button>
              )}
            </div>
          ))}
          {members.length < JURY_SIZE.max && (
            <Button variant="secondary" small onClick={() => seat([...members, ""])}>
              <Plus aria-hidden className="size-4" />
              Add a member
            </Button>
          )}
          <SelectField
            name="threshold"
            label="Votes needed for a verdict"
            hint="If no side gets that many in time, the money goes back."
          >
            {juryThresholds(members.length).map((votes) => (
              <option key={votes} value={votes}>
                {votes} of {members.length}
              </option>
            ))}
          </SelectField>
        </Card>
      </WriteForm>
    </div>
  );
}
