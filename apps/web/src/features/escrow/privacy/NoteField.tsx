import type { Agreement } from "@guildhall/sdk/escrow";
import type { ComponentProps } from "react";
import { useWatch } from "react-hook-form";
import { CheckField, TextAreaField } from "@/forms/fields";
import { useRecord } from "../queries";
import { t } from "./words";

/** The words that go with an action, and who will read them. The form's `inPublic` goes to the plan. */
export function NoteField({ agreement, ...field }: ComponentProps<typeof TextAreaField> & { agreement: Agreement }) {
  const record = useRecord(agreement).data;
  const inPublic: boolean | undefined = useWatch({ name: "inPublic" });
  const isUnknown = record && !record.original && !record.privacy;
  // A tick that was kept from before the key came stays in view, where it can be taken back.
  const offersPublic = record?.privacy?.locked || isUnknown || inPublic;
  const isPrivate = record?.privacy && !inPublic;
  return (
    <div className="space-y-2">
      <TextAreaField holds={isPrivate ? "privateBody" : "body"} {...field} />
      {record && !offersPublic && (
        <p className="text-sm text-muted">{t(isPrivate ? "willBePrivate" : "willBePublic")}</p>
      )}
      {offersPublic && (
        <CheckField name="inPublic" label={t("inPublic")} hint={t(isUnknown ? "inPublicUnknown" : "inPublicLocked")} />
      )}
    </div>
  );
}
