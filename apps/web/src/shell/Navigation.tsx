import { House } from "lucide-react";
import { usePathname } from "next/navigation";
import { featureAt, SECTIONS } from "@/features/registry";
import { Link } from "@/ui/Link";
import { plain } from "@/words/plain";
import { t } from "./words";

const PLACES = [{ href: "/", label: t.message("home"), Icon: House }, ...SECTIONS];

/** Tabs at the foot of a phone's screen, where a thumb reaches them, and in the header of a wider one. */
export function Navigation() {
  const path = usePathname();
  const section = featureAt(path)?.section ?? path;
  const current = typeof section === "string" ? section : section.href;
  return (
    <nav
      aria-label={t("navigation")}
      className="tab-bar flex border-rule max-sm:fixed max-sm:inset-x-0 max-sm:bottom-0 max-sm:z-30 max-sm:border-t max-sm:bg-card sm:-mb-px sm:min-w-0 sm:flex-1 sm:gap-3 sm:max-md:text-sm md:gap-6"
    >
      {PLACES.map(({ href, label, Icon }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? "page" : undefined}
          className="flex h-16 min-w-0 items-center justify-center border-transparent font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink max-sm:flex-1 max-sm:flex-col max-sm:gap-1 max-sm:text-xs max-sm:aria-[current]:text-accent sm:border-b-2"
        >
          <Icon aria-hidden className="size-5 sm:hidden" />
          <span className="max-w-full truncate">{plain(label)}</span>
        </Link>
      ))}
    </nav>
  );
}
