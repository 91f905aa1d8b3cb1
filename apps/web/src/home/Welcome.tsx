import { asText, isLocal } from "@guildhall/sdk";
import { ArrowRight } from "lucide-react";
import { useHall } from "@/chain/hall";
import { FEATURES, SECTIONS } from "@/features/registry";
import { ButtonLink } from "@/ui/Button";
import { Link } from "@/ui/Link";
import { Notice } from "@/ui/Notice";
import { CARD } from "@/ui/Page";
import { plain } from "@/words/plain";
import { t } from "./welcome.words";

/** What Guildhall is, for someone with no wallet connected. */
export function Welcome() {
  const { config } = useHall();
  return (
    <div className="space-y-6 sm:space-y-8 sm:pt-6">
      <div className="max-w-3xl space-y-3 sm:space-y-4">
        <h1 className="text-2xl font-semibold tracking-tight text-balance sm:text-5xl sm:leading-[1.1]">
          {t("title")}
        </h1>
        <p className="text-muted sm:text-lg">{t("lead", { chain: asText(config.chain.name) })}</p>
      </div>
      <ul
        className={`${CARD} grid divide-rule border-t-[3px] border-t-accent max-lg:divide-y lg:auto-cols-fr lg:grid-flow-col lg:divide-x`}
      >
        {SECTIONS.map((section) => {
          const { Icon, label, pitch, href, see } = section;
          const start = FEATURES.find((feature) => feature.section === section)?.start;
          return (
            <li key={href} className="flex flex-col gap-3 p-4 sm:p-6">
              <h2 className="flex items-center gap-2.5 text-lg font-semibold">
                <Icon aria-hidden className="size-5 text-accent" />
                {plain(label)}
              </h2>
              <p className="flex-1 text-muted">{plain(pitch)}</p>
              <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
                {start && (
                  <ButtonLink variant="secondary" href={start.href}>
                    {plain(start.label)}
                  </ButtonLink>
                )}
                <Link href={href} className="link flex items-center gap-1.5 font-medium">
                  {plain(see)}
                  <ArrowRight aria-hidden className="size-4" />
                </Link>
              </div>
            </li>
          );
        })}
      </ul>
      {isLocal(config) && (
        <Notice tone="accent" title={t("practice")}>
          {t("practice.body")}
        </Notice>
      )}
    </div>
  );
}
