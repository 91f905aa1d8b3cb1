import { asText, sameAddress } from "@guildhall/sdk";
import { type Minutes, parseTrackingNumber, trackedPapers } from "@guildhall/sdk/meetings";
import { useMemo, useState } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { useViewer } from "@/wallet/viewer";
import { t } from "./words";

/** Looks for a tracking number among the papers of a count. The viewer's own is looked up for them. */
export function FindPaper({ minutes }: { minutes: Minutes }) {
  const viewer = useViewer();
  const form = useForm({ defaultValues: { number: "" } });
  const [sought, setSought] = useState<string>();
  // Each paper is hashed, which takes a moment where there are thousands, so not until one is wanted.
  const isWanted = viewer !== undefined || sought !== undefined;
  const papers = useMemo(() => (isWanted ? trackedPapers(minutes) : []), [isWanted, minutes]);
  const own = papers.find(({ member }) => sameAddress(member, viewer));
  const found = papers.find(({ number }) => number === sought);
  const outcome = found ? (found.counted ? "counted" : "spoiled") : "none";
  return (
    <section aria-label={t("findTitle")} className="min-w-0 space-y-3 print:hidden">
      <h3 className="font-semibold">{t("findTitle")}</h3>
      {own && (
        <Notice tone={own.counted ? "accent" : "warn"} title={t("yourPaper", { counted: own.counted ? "yes" : "no" })}>
          {t("yourNumber", { number: asText(own.number) })}
        </Notice>
      )}
      <FormProvider {...form}>
        <form noValidate onSubmit={form.handleSubmit(({ number }) => setSought(parseTrackingNumber(number)))}>
          <TextField
            name="number"
            label={t("number")}
            check={parseTrackingNumber}
            onTyped={() => setSought(undefined)}
            spellCheck={false}
            autoCapitalize="characters"
            unit={
              <Button type="submit" variant="secondary" className="text-ink">
                {t("find")}
              </Button>
            }
          />
        </form>
      </FormProvider>
      {sought && (
        <Notice tone={outcome === "counted" ? "accent" : "warn"}>
          {t(`found.${outcome}`, { number: asText(sought) })}
        </Notice>
      )}
    </section>
  );
}
