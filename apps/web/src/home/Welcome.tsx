import { isLocal } from "@guildhall/sdk";
import { ArrowRight, Handshake, Landmark, Vote } from "lucide-react";
import { useHall } from "@/chain/hall";
import { Link } from "@/ui/Link";
import { Notice } from "@/ui/Notice";
import { CARD } from "@/ui/Page";

const JOBS = [
  {
    Icon: Handshake,
    title: "Escrow",
    text: "Lock a payment or a wager until the deal is done. If you disagree, an arbitrator or a jury that you both accepted decides.",
    href: "/agreements/",
    link: "See agreements",
  },
  {
    Icon: Vote,
    title: "Ballots",
    text: "Run an election from a spreadsheet of members: one choice, approval or ranked. Anyone can recount it.",
    href: "/ballots/",
    link: "See ballots",
  },
  {
    Icon: Landmark,
    title: "Banks",
    text: "Give each member an account. Deposit, pay one another with a note, and keep a statement.",
    href: "/banks/",
    link: "See banks",
  },
];

/** What Guildhall is, for someone with no wallet connected. */
export function Welcome() {
  const { config } = useHall();
  return (
    <div className="space-y-8 sm:pt-6">
      <div className="max-w-3xl space-y-4">
        <h1 className="text-3xl font-semibold tracking-tight text-balance sm:text-5xl sm:leading-[1.1]">
          Hold money and make decisions together, with nobody in the middle.
        </h1>
        <p className="text-lg text-muted">
          The rules are kept by contracts on {config.chain.name}, not by a company. There is no account to open and no
          fee to us. Look around freely, and connect a wallet when you want to act.
        </p>
      </div>
      <ul
        className={`${CARD} grid divide-rule border-t-[3px] border-t-accent max-md:divide-y md:grid-cols-3 md:divide-x`}
      >
        {JOBS.map(({ Icon, title, text, href, link }) => (
          <li key={href} className="flex flex-col gap-3 p-5 sm:p-6">
            <h2 className="flex items-center gap-2.5 text-lg font-semibold">
              <Icon aria-hidden className="size-5 text-accent" />
              {title}
            </h2>
            <p className="flex-1 text-muted">{text}</p>
            <Link href={href} className="link flex items-center gap-1.5 self-start font-medium">
              {link}
              <ArrowRight aria-hidden className="size-4" />
            </Link>
          </li>
        ))}
      </ul>
      {isLocal(config) && (
        <Notice tone="accent" title="This is a practice chain on your own computer">
          The money is not real. Choose a role in the bar at the top, and you will find something waiting for it.
        </Notice>
      )}
    </div>
  );
}
