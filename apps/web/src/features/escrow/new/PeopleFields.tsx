import { parseLine } from "@guildhall/sdk";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { ArbitratorField } from "./ArbitratorField";
import type { Draft } from "./draft";
import { Fold } from "./Fold";
import { RulingFields } from "./RulingFields";
import { t } from "./words";

export function PeopleFields({ draft }: { draft: Draft }) {
  const { kind } = draft;
  return (
    <>
      {kind === "Link" && <p className="text-muted">{t("noClientYet")}</p>}
      {kind === "Purchase" && <AccountField name="second" label={t("seller")} hint={t("sellerHint")} offerViewer />}
      {(kind === "Wager" || kind === "Custom") && <Parties isWager={kind === "Wager"} />}
      <ArbitratorField offerViewer={kind !== "Link"} />
      <div>
        {kind === "Purchase" && (
          <Fold title={t("otherClient")} isSet={draft.first.trim() !== ""}>
            <AccountField name="first" label={t("client")} hint={t("clientHint")} optional />
          </Fold>
        )}
        <RulingFields draft={draft} />
      </div>
    </>
  );
}

function Parties({ isWager }: { isWager: boolean }) {
  return (
    <>
      <p className="text-muted">{t(isWager ? "anySide" : "anyRole")}</p>
      <div className="grid gap-x-4 gap-y-5 sm:grid-cols-2">
        {(["first", "second"] as const).map((party) => (
          <div key={party} className="min-w-0 space-y-2">
            <AccountField name={party} label={t(`party.${party}`)} offerViewer />
            {isWager && (
              <TextField
                name={`sides.${party}`}
                label={t(`backs.${party}`)}
                check={parseLine}
                hint={party === "first" && t("backsHint")}
              />
            )}
          </div>
        ))}
      </div>
    </>
  );
}
