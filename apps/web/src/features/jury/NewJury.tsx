"use client";

import { parseLine, resolveAccount } from "@guildhall/sdk";
import { JURY_SIZE, juryThresholds, planNewJury } from "@guildhall/sdk/jury";
import { Plus, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Card, PageHeader } from "@/ui/Page";
import { WriteForm } from "@/write/WriteForm";
import { JURIES_PATH } from "./paths";
import { t } from "./words";

export function NewJury() {
  const hall = useHall();
  const router = useRouter();
  const form = useForm({ defaultValues: { name: "", members: Array<string>(JURY_SIZE.min).fill("") } });
  const members = useWatch({ control: form.control, name: "members" });
  const seat = (next: string[]) => form.reset({ ...form.getValues(), members: next });

  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader back={{ href: JURIES_PATH, label: t("juries") }} title={t("form")} lead={t("formLead", JURY_SIZE)} />
      <WriteForm
        form={form}
        plan={async (values, account) => {
          const members = await Promise.all(values.members.map((member) => resolveAccount(hall, { text: member })));
          return planNewJury(hall, { account, name: values.name, members });
        }}
        onDone={() => router.push(JURIES_PATH)}
      >
        <Card>
          <TextField name="name" label={t("name")} hint={t("nameHint")} check={parseLine} />
          {[...members.keys()].map((position) => (
            <div key={position} className="grid grid-cols-[minmax(0,1fr)_auto] items-start">
              <AccountField name={`members.${position}`} label={t("member", { position: position + 1 })} offerViewer />
              {members.length > JURY_SIZE.min && (
                <Button
                  variant="quiet"
                  small
                  className="mt-7 ml-2"
                  aria-label={t("removeMember", { position: position + 1 })}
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
              {t("addMember")}
            </Button>
          )}
          <p className="text-sm text-muted">
            {t("majority", { votes: juryThresholds(members.length)[0] ?? 0, members: members.length })}{" "}
            <HelpLink topic="jury">{t("help")}</HelpLink>
          </p>
        </Card>
      </WriteForm>
    </div>
  );
}
