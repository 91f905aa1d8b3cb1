import type { AgreementEvent } from "@guildhall/sdk/escrow";
import {
  ArrowUpRight,
  CalendarClock,
  CircleAlert,
  FilePen,
  Flag,
  Handshake,
  Hourglass,
  Lock,
  type LucideIcon,
  MessageCircle,
  MessageCircleQuestion,
  PackageCheck,
  PencilLine,
  Plus,
  Repeat,
  Scale,
  Undo2,
  Wallet,
} from "lucide-react";

const MONEY = "bg-accent-soft text-accent";
const TALK = "bg-sunken text-muted";
const WAITING = "bg-warn-soft text-warn";
const TROUBLE = "bg-danger-soft text-danger";

const MARKS: Record<AgreementEvent["kind"], [LucideIcon, string]> = {
  Created: [FilePen, TALK],
  Deposited: [Lock, MONEY],
  ToppedUp: [Plus, MONEY],
  Released: [ArrowUpRight, MONEY],
  Refunded: [Undo2, MONEY],
  Closed: [Flag, MONEY],
  Credited: [CircleAlert, WAITING],
  CreditWithdrawn: [ArrowUpRight, MONEY],
  Requested: [PackageCheck, WAITING],
  RequestWithdrawn: [Undo2, TALK],
  RequestRefused: [PencilLine, WAITING],
  RequestUnanswered: [Hourglass, TALK],
  Offered: [Handshake, TALK],
  OfferWithdrawn: [Undo2, TALK],
  ChangeProposed: [Repeat, TALK],
  ChangeWithdrawn: [Undo2, TALK],
  Changed: [Handshake, TALK],
  Extended: [CalendarClock, TALK],
  PayeeNamed: [Wallet, TALK],
  Disputed: [CircleAlert, TROUBLE],
  EvidenceSubmitted: [MessageCircle, TALK],
  RoleAnswered: [Scale, TALK],
  Asked: [MessageCircleQuestion, TALK],
  ReasonsGiven: [Scale, TALK],
};

/** A picture of an event, by which to find the payments in a long timeline. */
export function EventMark({ kind }: { kind: AgreementEvent["kind"] }) {
  const [Icon, colours] = MARKS[kind];
  return (
    <span className={`grid size-7 shrink-0 place-items-center rounded-full ${colours}`}>
      <Icon className="size-4" />
    </span>
  );
}
