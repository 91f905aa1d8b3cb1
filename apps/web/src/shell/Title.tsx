import { inEnglish, type Message } from "@guildhall/sdk";
import { usePathname } from "next/navigation";
import { featureAt } from "@/features/registry";
import { plain } from "@/words/plain";
import { t } from "./words";

const OWN_PAGES: Record<string, Message> = { "/help/": t.message("help"), "/mail/": t.message("mail") };

/** The page's title. It is English in the built files, which is what a link's preview shows. */
export function Title({ languageKnown }: { languageKnown: boolean }) {
  const path = usePathname();
  const page = OWN_PAGES[path] ?? featureAt(path)?.pages[path];
  const title = page ? t.message("title", { page }) : t.message("name");
  return <title>{languageKnown ? plain(title) : inEnglish(title)}</title>;
}
