import { asText } from "@guildhall/sdk";
import type { AgreementRecord } from "@guildhall/sdk/escrow";
import { Missing, UserWords } from "@/ui/UserText";
import { t } from "./rows.words";

/** Until the title is in, or if it cannot be read, the number stands for it. */
export function TitleIn({ record, id }: { record: AgreementRecord | undefined; id: bigint }) {
  if (record && !record.original) return <Missing what={t("title")} />;
  if (record?.privacy?.locked) return t("private", { id: asText(`${id}`) });
  return record?.original ? <UserWords text={record.original.title} /> : t("numbered", { id: asText(`${id}`) });
}
