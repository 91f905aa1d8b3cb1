import type { Hall } from "@guildhall/sdk";
import { useEffect, useRef } from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { type Hash, keccak256, stringToBytes, type TransactionReceipt } from "viem";
import { getTransactionReceipt } from "viem/actions";
import { useHall } from "@/chain/hall";
import { useFixedQuery } from "@/chain/queries";
import { useStore } from "@/storage/browserStore";
import { toast } from "@/ui/toast";
import { t } from "./form.words";
import { pendingStore } from "./pending";
import { type ReviewOptions, useIsReviewing } from "./WriteProvider";

/** The same for the same form with the same values, in whatever order they were stored. */
function markOf(values: FieldValues): string {
  const sorted = (_: string, value: unknown) =>
    value?.constructor === Object ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  return keccak256(stringToBytes(JSON.stringify([location.pathname, location.search, values], sorted)));
}

export function unmark(hall: Hall, mark: string): void {
  const store = pendingStore(hall);
  store.set(store.get().map((entry) => (entry.form === mark ? { ...entry, form: undefined } : entry)));
}

/**
 * A form that this browser keeps would come back filled in after its write was mined unseen, and invite a
 * duplicate. So the write carries a mark of the form's values, and ends the form whenever the two meet again.
 *
 * @returns The review options for submitting the form as it now stands.
 */
export function useKeptForm<Values extends FieldValues>(
  form: UseFormReturn<Values> | undefined,
  onDone: ReviewOptions["onDone"],
): () => ReviewOptions {
  const hall = useHall();
  const reviewing = useIsReviewing();
  const ended = useRef<Hash>(undefined);
  const end = (mark: string, receipt: TransactionReceipt | undefined) => {
    if (receipt && ended.current === receipt.transactionHash) return false;
    ended.current = receipt?.transactionHash;
    unmark(hall, mark);
    onDone?.(receipt);
    return true;
  };

  const mined = useStore(pendingStore(hall)).find(
    (entry) => form && !reviewing && entry.state === "done" && entry.form && entry.form === markOf(form.getValues()),
  );
  const hash = mined?.transaction;
  const { data: receipt } = useFixedQuery(
    ["receipt", hash],
    hash && (({ client }) => getTransactionReceipt(client, { hash })),
  );
  useEffect(() => {
    if (mined?.form && receipt && end(mined.form, receipt)) toast.info(t("alreadySent"));
  });

  return () => {
    if (!form) return {};
    const mark = markOf(form.getValues());
    return { form: mark, onDone: (receipt) => end(mark, receipt) };
  };
}
