import { GuildhallError, inField, parseAmount, resolveAccount } from "@guildhall/sdk";
import { isWeighted } from "@guildhall/sdk/ballots";
import { checkRelayForLinks, type Meeting, newLinkKey, planAddVoter } from "@guildhall/sdk/meetings";
import { useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { type Address, formatUnits } from "viem";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { CheckField, TextField } from "@/forms/fields";
import { WriteForm } from "@/write/WriteForm";
import { t } from "../chair.words";
import { keepInvitees } from "../links/invitees";
import { addNames } from "./names";

const BLANK = { voter: "", byLink: false, name: "", weight: "1" };

export function AddVoter({ meeting, onDone }: { meeting: Meeting; onDone(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: BLANK });
  const [key] = useState(newLinkKey);
  const { changeable, closesAt } = meeting.rules;
  const suitsLinks = changeable && closesAt !== undefined && hall.config.relayUrl !== undefined;
  const byLink = useWatch({ control: form.control, name: "byLink" }) && suitsLinks;
  const { weightDecimals } = meeting.roll;
  const readWeight = (text: string) => parseAmount(text, { decimals: weightDecimals, symbol: "" });

  async function plan(values: typeof BLANK, account: Address) {
    const name = values.name.trim();
    const weight = inField("weight", () => readWeight(values.weight));
    if (byLink && !name) throw new GuildhallError("InvalidInput", t.message("add.needsName"), { field: "name" });
    if (byLink) await checkRelayForLinks(hall, { meeting, links: 1 });
    const voter = byLink ? key.address : await resolveAccount(hall, { text: values.voter });
    const planned = await planAddVoter(hall, { account, meeting, voter, weight });

    const address = voter.toLowerCase() as Address;
    const votes = formatUnits(weight, weightDecimals);
    if (byLink) await keepInvitees(hall, meeting.id, [{ role: "member", name, address, code: key.code, votes }]);
    if (name) await addNames(hall, meeting.id, { [address]: name });
    return planned;
  }
  return (
    <WriteForm form={form} onDone={onDone} plan={plan}>
      {!byLink && <AccountField name="voter" label={t("add.voter")} />}
      {suitsLinks && <CheckField name="byLink" label={t("add.byLink")} hint={t("add.byLinkHint")} />}
      <TextField name="name" label={t("add.name")} hint={t("add.nameHint")} />
      {isWeighted(meeting) && (
        <TextField name="weight" label={t("add.weight")} inputMode="decimal" check={readWeight} />
      )}
    </WriteForm>
  );
}
