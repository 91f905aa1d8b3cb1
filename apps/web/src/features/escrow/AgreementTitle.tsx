import type { Agreement, AgreementRecord } from "@guildhall/sdk/escrow";
import { Missing } from "@/ui/UserText";
import { useRecord } from "./queries";

/** Until the title is in, or if it cannot be read, the number stands for it. */
export function TitleIn({ record, id }: { record: AgreementRecord | undefined; id: bigint }) {
  if (record && !record.original) return <Missing what="Title" />;
  return <bdi>{record?.original?.title ?? `Agreement ${id}`}</bdi>;
}

export function AgreementTitle({ agreement }: { agreement: Agreement }) {
  return <TitleIn record={useRecord(agreement).data} id={agreement.id} />;
}
