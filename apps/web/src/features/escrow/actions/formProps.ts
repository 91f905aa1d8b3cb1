import type { Agreement, AgreementRecord } from "@guildhall/sdk/escrow";

/** What the form of every step is given. */
export interface FormProps {
  agreement: Agreement;
  /** Missing while it is read. */
  record: AgreementRecord | undefined;
  onDone(): void;
}
