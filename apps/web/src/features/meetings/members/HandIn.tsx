import { checkSignedPaper, type Meeting, planSubmitPapers, readPaperFile } from "@guildhall/sdk/meetings";
import { useRef } from "react";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { plainError } from "@/words/plain";
import { useReview } from "@/write/WriteProvider";
import { t } from "./words";

/** The longest paper, in hex, with room to spare. */
const MOST_BYTES = 500_000;

/** Submits a vote that a member saved from their link while the relay could not take it. */
export function HandIn({ meeting, account }: { meeting: Meeting; account: Address }) {
  const hall = useHall();
  const review = useReview();
  const picker = useRef<HTMLInputElement>(null);
  async function handIn(file: File) {
    const paper = readPaperFile(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()));
    const plan = await planSubmitPapers(hall, { account, meeting, papers: [paper] });
    await checkSignedPaper(hall, { paper });
    review(plan);
  }
  return (
    <>
      <Button variant="secondary" small onClick={() => picker.current?.click()}>
        {t("handIn")}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) handIn(file).catch((error: unknown) => toast.error(plainError(error), { duration: 15_000 }));
          target.value = "";
        }}
      />
    </>
  );
}
