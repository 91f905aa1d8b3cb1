import { formatWeight, type Voter } from "@guildhall/sdk/ballots";
import type { Invitee } from "@guildhall/sdk/meetings";
import { MemberName } from "../MemberName";
import { type Names, WithNames } from "../WithNames";
import { t } from "./roll.words";

interface Props {
  voters: readonly Voter[];
  /** The weights' decimals, or `false` where everyone has one vote. */
  scale: { weightDecimals: number } | false;
  names?: Names | undefined;
  /** Those who vote by link, by their address in lower case. */
  linked?: ReadonlyMap<string, Invitee>;
}

export function VoterList({ voters, scale, names, linked }: Props) {
  return (
    <WithNames names={names} of={voters.map(({ address }) => address)}>
      <ul aria-label={t("voters")} className="space-y-2 text-sm">
        {voters.map(({ address, weight }) => (
          <li key={address} className="flex flex-wrap justify-between gap-x-3">
            <MemberName address={address} invitee={linked?.get(address.toLowerCase())} />
            {scale && <span className="ml-auto wrap-anywhere">{formatWeight(weight, scale)}</span>}
          </li>
        ))}
      </ul>
    </WithNames>
  );
}
