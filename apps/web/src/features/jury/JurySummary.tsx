import { asAccount } from "@guildhall/sdk";
import { decidesByMedian, getJuryName, type Jury } from "@guildhall/sdk/jury";
import { useHall } from "@/chain/hall";
import { useFixedQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { CopyAddress } from "@/ui/CopyButton";
import { Badge } from "@/ui/Notice";
import { Missing, UserWords } from "@/ui/UserText";
import { JuryAnswer, SeatMark, useSeats } from "./JuryAnswer";
import { t } from "./words";

export function JuryName({ jury }: { jury: Jury }) {
  const { data: name } = useFixedQuery(["juryName", jury.address, jury.formedBlock], (hall) =>
    getJuryName(hall, { jury }),
  );
  return (
    <span className="inline-flex max-w-full items-center gap-1 font-medium">
      {name === null ? (
        <Missing what={t("name")} />
      ) : (
        <span className="overflow-y-clip wrap-anywhere">
          {name ? <UserWords text={name} /> : t("unread", { jury: asAccount(jury.address) })}
        </span>
      )}
      <span className="-my-1 flex">
        <CopyAddress address={jury.address} />
      </span>
    </span>
  );
}

/** Who is on a jury, how it decides, and whether they have agreed to. */
export function JurySummary({ jury }: { jury: Jury }) {
  const seats = useSeats(jury);
  const { escrow2 } = useHall().config.contracts;
  const needs = { votes: jury.threshold, members: jury.members.length };
  return (
    <div className="min-w-0 space-y-2">
      <div>
        <p className="flex flex-wrap items-center gap-x-2">
          <JuryName jury={jury} />
          {escrow2 && jury.escrow !== escrow2 && <Badge>{t("earlier")}</Badge>}
        </p>
        <p className="text-sm text-muted">{t(decidesByMedian(jury) ? "byMedian" : "needs", needs)}</p>
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {jury.members.map((member, place) => (
          <li key={member} className="flex items-center gap-1">
            <Account address={member} />
            <SeatMark seat={seats?.[place]} />
          </li>
        ))}
      </ul>
      <JuryAnswer jury={jury} />
    </div>
  );
}
