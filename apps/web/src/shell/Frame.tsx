import type { ReactNode } from "react";
import { FEATURES } from "@/features/registry";
import { Link } from "@/ui/Link";
import { plain } from "@/words/plain";
import { Navigation } from "./Navigation";
import { t } from "./words";

const FOOTER_LINKS = [...FEATURES.flatMap(({ footer }) => footer ?? []), { href: "/help/", label: t.message("help") }];

/** The header, the page and the footer. It needs no chain, so it can also frame a broken configuration. */
export function Frame({ above, account, children }: { above?: ReactNode; account?: ReactNode; children: ReactNode }) {
  return (
    <>
      <a href="#page" className="link sr-only focus:not-sr-only focus:block focus:p-3">
        {t("skip")}
      </a>
      {above}
      <header className="border-b border-rule print:hidden">
        <div className="page-width flex items-center justify-between gap-x-3 sm:gap-x-4 md:gap-x-8">
          <Link href="/" className="flex h-14 shrink-0 items-center gap-2 text-xl font-semibold tracking-tight sm:h-16">
            <svg aria-hidden="true" viewBox="5 5 22 22" className="size-6 fill-accent">
              <path d="M16 5 5 13v14h7v-7a4 4 0 0 1 8 0v7h7V13z" />
            </svg>
            {t("name")}
          </Link>
          <Navigation />
          {account}
        </div>
      </header>
      {/* As tall as the screen, so that the footer does not jump as the page fills. */}
      <main
        id="page"
        tabIndex={-1}
        className="page-width min-h-screen py-5 outline-none sm:py-10 print:min-h-0 print:p-0"
      >
        {children}
      </main>
      <footer className="border-t border-rule py-6 text-sm text-muted max-sm:pb-24 print:hidden">
        <div className="page-width flex flex-wrap gap-x-6 gap-y-3">
          <p className="grow max-sm:w-full">{t("caution")}</p>
          {FOOTER_LINKS.map(({ href, label }) => (
            <Link key={href} href={href} className="link">
              {plain(label)}
            </Link>
          ))}
        </div>
      </footer>
    </>
  );
}
