import { parseLine } from "@guildhall/sdk";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { ArbitratorField } from "./ArbitratorField";
import type { Draft } from "./draft";
import { t } from "./words";

export function PeopleFields({ draft: { kind } }: { draft: Draft }) {
  return (
    <>
      <p className="text-muted">{t("anyRole")}</p>
      <div className="grid gap-4 sm:grid-cols-2">
        <AccountField name="first" label={t(kind === "Purchase" ? "buyer" : "first")} offerViewer />
        <AccountField name="second" label={t(kind === "Purchase" ? "seller" : "second")} offerViewer />
      </div>
      {kind === "Wager" && (
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="sides.first" label={t("firstBacks")} check={parseLine} hint={t("backsHint")} />
          <TextField name="sides.second" label={t("secondBacks")} check={parseLine} />
        </div>
      )}
      <ArbitratorField />
    </>
  );
}
