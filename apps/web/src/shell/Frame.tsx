import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/ui/Link";

const SECTIONS = [
  { label: "Home", href: "/", pages: /^\/$/ },
  { label: "Escrow", href: "/agreements/", pages: /^\/(agreement|jur)/ },
  { label: "Ballots", href: "/ballots/", pages: /^\/ballot/ },
  { label: "Banks", href: "/banks/", pages: /^\/bank/ },
];

/** The header, the page and the footer. It needs no chain, so it can also frame a broken configuration. */
export function Frame({ above, account, children }: { above?: ReactNode; account?: ReactNode; children: ReactNode }) {
  const path = usePathname();
  return (
    <>
      <a href="#page" className="link sr-only focus:not-sr-only focus:block focus:p-3">
        Skip to the page
      </a>
      {above}
      <header className="border-b border-rule print:hidden">
        <div className="page-width flex flex-wrap items-center justify-between gap-x-8">
          <Link href="/" className="flex h-16 items-center gap-2 text-xl font-semibold tracking-tight">
            <svg aria-hidden="true" viewBox="5 5 22 22" className="size-6 fill-accent">
              <path d="M16 5 5 13v14h7v-7a4 4 0 0 1 8 0v7h7V13z" />
            </svg>
            Guildhall
          </Link>
          <nav aria-label="Main" className="order-last -mb-px flex w-full gap-6 sm:order-none sm:w-auto sm:flex-1">
            {SECTIONS.map(({ label, href, pages }) => (
              <Link
                key={href}
                href={href}
                aria-current={pages.test(path) ? "page" : undefined}
                className="flex h-11 items-center border-b-2 border-transparent font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink sm:h-16"
              >
                {label}
              </Link>
            ))}
          </nav>
          {account}
        </div>
      </header>
      {/* As tall as the screen, so that the footer does not jump as the page fills. */}
      <main
        id="page"
        tabIndex={-1}
        className="page-width min-h-screen py-8 outline-none sm:py-10 print:min-h-0 print:p-0"
      >
        {children}
      </main>
      <footer className="border-t border-rule py-6 text-sm text-muted print:hidden">
        <div className="page-width flex flex-wrap justify-between gap-x-8 gap-y-2">
          <p>The contracts are unaudited. Everything you do here is public and permanent.</p>
          <Link href="/names/" className="link">
            Address book
          </Link>
        </div>
      </footer>
    </>
  );
}
