import { GuildhallError, parseLine } from "@guildhall/sdk";
import { parseEmail } from "@guildhall/sdk/roll";
import { useFormContext } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { t } from "./form.words";
import { getsLink } from "./secretDraft";

/** Who one new teller is. @param name Where the form holds their `TellerDraft`. */
export function TellerFields({ name }: { name: string }) {
  const { getValues } = useFormContext();
  const hasLinks = useHall().config.relayUrl !== undefined && getValues(`${name}.code`) !== "";
  function checkName(text: string) {
    if (text.trim()) return parseLine(text);
    if (getsLink(getValues(name))) throw new GuildhallError("InvalidText", t.message("nameNeeded"));
    return undefined;
  }
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField name={`${name}.name`} label={t("name")} dir="auto" check={checkName} />
        <TextField
          name={`${name}.email`}
          label={t("email")}
          inputMode="email"
          autoCapitalize="off"
          check={(text) => text.trim() === "" || parseEmail(text)}
        />
      </div>
      <AccountField
        name={`${name}.wallet`}
        label={t(hasLinks ? "walletOptional" : "wallet")}
        hint={hasLinks && t("walletHint")}
        optional={hasLinks}
      />
    </>
  );
}
