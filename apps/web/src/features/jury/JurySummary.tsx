import { asAccount } from "@guildhall/sdk";
import { getJuryName, type Jury } from "@guildhall/sdk/jury";
import { useFixedQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { CopyAddress } from "@/ui/CopyButton";
import { Missing, UserWords } from "@/ui/UserText";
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

export function JurySummary({ jury }: { jury: Jury }) {
  return (
    <div className="min-w-0 space-y-1.5">
      <p>
        <JuryName jury={jury} />{" "}
        <span className="text-sm text-muted">
          {t("needs", { votes: jury.threshold, members: jury.members.length })}
        </span>
      </p>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {jury.members.map((member) => (
          <li key={member}>
            <Account address={member} />
          </li>
        ))}
      </ul>
    </div>
  );
}
