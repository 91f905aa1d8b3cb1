import { formatWeight, type Voter } from "@guildhall/sdk/ballots";
import { getAddress } from "viem";
import { Account } from "@/ui/Account";
import { type Names, WithNames } from "../WithNames";
import { t } from "./roll.words";

interface Props {
  voters: readonly Voter[];
  /** The weights' decimals, or `false` where everyone has one vote. */
  scale: { weightDecimals: number } | false;
  names?: Names | undefined;
}

export function VoterList({ voters, scale, names }: Props) {
  return (
    <WithNames names={names} of={voters.map(({ address }) => address)}>
      <ul aria-label={t("voters")} className="space-y-2 text-sm">
        {voters.map(({ address, weight }) => (
          <li key={address} className="flex flex-wrap justify-between gap-x-3">
            <Account address={getAddress(address)} />
            {scale && <span className="ml-auto wrap-anywhere">{formatWeight(weight, scale)}</span>}
          </li>
        ))}
      </ul>
    </WithNames>
  );
}
