import { answerOf, decidesByMedian, getSeats, type Jury, type Seat } from "@guildhall/sdk/jury";
import { CircleCheck, CircleDashed, CircleX } from "lucide-react";
import { useChainQuery } from "@/chain/queries";
import { t } from "./seats.words";

const LOOKS = {
  accepted: { Icon: CircleCheck, colour: "text-accent" },
  declined: { Icon: CircleX, colour: "text-danger" },
  none: { Icon: CircleDashed, colour: "text-warn" },
} as const;

/** Nothing until they are read, or for a jury of the first edition. */
export const useSeats = (jury: Jury): Seat[] | undefined =>
  useChainQuery(["seats", jury.address], decidesByMedian(jury) && ((hall) => getSeats(hall, { jury }))).data;

/** Whether enough of a jury's members have agreed to serve, for someone about to pay. */
export function JuryAnswer({ jury }: { jury: Jury }) {
  const seats = useSeats(jury);
  if (!seats) return null;
  const answer = answerOf(jury, seats) ?? "none";
  const { Icon, colour } = LOOKS[answer];
  const agreed = seats.filter((seat) => seat.answer === "accepted").length;
  return (
    <p className="flex gap-2 text-sm">
      <Icon aria-hidden className={`size-5 shrink-0 ${colour}`} />
      {t(`jury.${answer}`, { agreed, members: seats.length })}
    </p>
  );
}

/** One member's answer, to stand beside their name. */
export function SeatMark({ seat }: { seat: Seat | undefined }) {
  if (!seat) return null;
  const answer = seat.answer ?? "none";
  const { Icon, colour } = LOOKS[answer];
  return (
    <span title={t(`seat.${answer}`)} className="inline-flex shrink-0">
      <Icon aria-hidden className={`size-4 ${colour}`} />
      <span className="sr-only">{t(`seat.${answer}`)}</span>
    </span>
  );
}
