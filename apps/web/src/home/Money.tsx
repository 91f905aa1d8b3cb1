import { addUp, asAmount, type Sum } from "@guildhall/sdk";
import { Amount } from "@/ui/Amount";
import { CARD } from "@/ui/Page";
import { t } from "./needsYou.words";

const PLACES = ["held", "locked", "owed"] as const;

/** @param sums Left out until every part is read, since a part of a sum would pass for the whole. */
export function Money({ sums }: { sums: Sum[] | undefined }) {
  const totals = sums && addUp(sums);
  return (
    <section aria-label={t("money")} className={`${CARD} mb-6 border-t-[3px] border-t-accent sm:mb-8`}>
      <dl className="grid divide-rule max-sm:divide-y sm:grid-cols-3 sm:divide-x">
        {PLACES.map((place) => {
          const here = totals?.filter((sum) => sum.place === place) ?? [];
          return (
            <div
              key={place}
              className="flex min-w-0 justify-between gap-x-4 gap-y-2 px-4 py-2.5 sm:flex-col sm:justify-start sm:p-6"
            >
              <dt className="min-w-0">
                <span className="block text-sm font-medium">{t(`place.${place}`)}</span>
                <span className="block text-xs text-muted">{t(`note.${place}`)}</span>
              </dt>
              <dd className="flex min-w-0 flex-col justify-center text-lg font-semibold max-sm:items-end max-sm:text-right sm:text-2xl">
                {here.map(({ asset, amount }) => (
                  <Amount key={asset.address} value={asAmount(amount, asset)} rounded />
                ))}
                {here.length === 0 && (
                  <span className="text-sm/7 font-normal whitespace-nowrap text-muted sm:text-base/8">
                    {totals ? t("money.none") : t("money.unknown")}
                  </span>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}
