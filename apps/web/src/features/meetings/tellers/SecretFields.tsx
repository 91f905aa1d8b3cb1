import {
  MAX_TELLERS,
  type Meeting,
  secrecyMessage,
  secrecyWarnings,
  suggestedThreshold,
} from "@guildhall/sdk/meetings";
import { Plus } from "lucide-react";
import { useEffect } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { zeroAddress } from "viem";
import { useHall } from "@/chain/hall";
import { CheckField, ChoiceField, SelectField } from "@/forms/fields";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Sentences, Words } from "@/ui/Words";
import { useReading } from "@/voting/roll/RollField";
import { WithNames } from "@/voting/WithNames";
import type { Draft } from "../draft/drafts";
import { hasLinks } from "../draft/meetingOfDraft";
import { useNames } from "../members/names";
import { t } from "./form.words";
import { newSecretDraft, newTeller, type SecretDraft, type TellerDraft } from "./secretDraft";
import { TellerFields } from "./TellerFields";

const KEYS = ["new", "same"] as const;

interface Props {
  published: Meeting | undefined;
}

/** Whether a meeting is secret, and who its tellers are. */
export function SecretFields({ published }: Props) {
  const hall = useHall();
  const { setValue } = useFormContext<Draft>();
  const secret = useWatch<Draft, "secret">({ name: "secret" });
  const needsStart = secret.isOn && secret.tellers.length === 0;
  useEffect(() => {
    if (needsStart) setValue("secret", newSecretDraft(hall));
  }, [needsStart, setValue, hall]);
  if (!hall.config.contracts.tellers) return null;

  const isSame = secret.earlier && secret.key === "same";
  return (
    <div className="space-y-4">
      <CheckField name="secret.isOn" label={t("secret")} hint={t("secretHint")} />
      {secret.isOn && !needsStart && (
        <div className="space-y-4 border-l-2 border-rule pl-3 sm:ml-3 sm:pl-5">
          <p className="text-sm text-muted">
            {t("lead")} <HelpLink topic="meeting-tellers">{t("help")}</HelpLink>
          </p>
          {secret.earlier && (
            <ChoiceField
              name="secret.key"
              label={t("key")}
              choices={KEYS.map((value) => ({ value, label: t(`key.${value}`), hint: t(`keyHint.${value}`) }))}
            />
          )}
          {!isSame && <Tellers published={published} />}
          <Meaning secret={secret} />
        </div>
      )}
    </div>
  );
}

function Tellers({ published }: Props) {
  const hall = useHall();
  const { setValue } = useFormContext<Draft>();
  const { fields, append, remove, update } = useFieldArray<Draft, "secret.tellers">({ name: "secret.tellers" });
  const count = fields.length;
  const suggestFor = (tellers: number) => setValue("secret.threshold", `${suggestedThreshold(tellers)}`);
  return (
    <>
      {fields.map((teller, seat) => {
        const number = seat + 1;
        return (
          <fieldset key={teller.id} aria-label={t("teller", { number })} className="min-w-0 space-y-2">
            <div className="flex min-h-9 items-center gap-1">
              <p className="flex-1 font-semibold">{t("teller", { number })}</p>
              {teller.seated && (
                <Button
                  variant="quiet"
                  small
                  aria-label={t("replaceTeller", { number })}
                  onClick={() => update(seat, newTeller(hall))}
                >
                  {t("replace")}
                </Button>
              )}
              {count > 1 && (
                <Button
                  variant="quiet"
                  small
                  aria-label={t("removeTeller", { number })}
                  onClick={() => {
                    remove(seat);
                    suggestFor(count - 1);
                  }}
                >
                  {t("remove")}
                </Button>
              )}
            </div>
            {teller.seated ? (
              <Seated teller={teller} published={published} />
            ) : (
              <TellerFields name={`secret.tellers.${seat}`} />
            )}
          </fieldset>
        );
      })}
      {count < MAX_TELLERS && (
        <Button
          variant="secondary"
          small
          onClick={() => {
            append(newTeller(hall));
            suggestFor(count + 1);
          }}
        >
          <Plus aria-hidden className="size-4" />
          {t("add")}
        </Button>
      )}
      <SelectField key={count} name="secret.threshold" label={t("threshold")}>
        {fields.map(({ id }, place) => (
          <option key={id} value={place + 1}>
            {t("outOf", { threshold: place + 1, count })}
          </option>
        ))}
      </SelectField>
    </>
  );
}

function Seated({ teller: { seated, name, code }, published }: Props & { teller: TellerDraft }) {
  const kept = useNames(published?.id ?? 0n);
  if (!seated) return null;
  return (
    <WithNames names={name ? { [seated.toLowerCase()]: name } : kept} of={[seated]}>
      <p>
        <Account address={seated} />
      </p>
      {!published && !code && <p className="text-sm text-muted">{t("noLink")}</p>}
    </WithNames>
  );
}

/** What the choices so far mean for secrecy, with this list of members. */
function Meaning({ secret: draft }: { secret: SecretDraft }) {
  // Only their number matters here, and some may be half typed.
  const typed = { tellers: draft.tellers.map(() => zeroAddress), threshold: Number(draft.threshold), salt: draft.salt };
  const secret = (draft.key === "same" && draft.earlier) || typed;
  const { data: reading } = useReading(true);
  const closing = useWatch<Draft, "closing">({ name: "closing" });
  const byLink = draft.tellers.some(({ wallet, code }) => code && !wallet.trim());
  const lacksTime = byLink && closing === "chair" && !hasLinks(reading);
  const warnings = [
    ...secrecyWarnings({ secret, questions: [] }, reading?.entries ?? []),
    ...(lacksTime ? [t.message("needsClosing")] : []),
  ];
  return (
    <>
      <p className="text-sm">
        <Words of={secrecyMessage(secret)} /> {byLink && t("chairHasLinks")}
      </p>
      {warnings.length > 0 && (
        <Notice tone="warn">
          <Sentences of={warnings} />
        </Notice>
      )}
    </>
  );
}
