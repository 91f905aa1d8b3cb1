import { explainError, resolveAccount } from "@guildhall/sdk";
import {
  type Ballot,
  formatWeight,
  getRollPage,
  getVoter,
  isRollComplete,
  isWeighted,
  ROLL_PAGE_SIZE,
  type Voter,
} from "@guildhall/sdk/ballots";
import { useMemo, useState } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { type Address, getAddress } from "viem";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery, useFixedQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { useTypedText } from "@/forms/useTypedText";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Paged } from "@/ui/List";
import { Card, Facts } from "@/ui/Page";

/** A divisor of `ROLL_PAGE_SIZE`, so that one screen never needs two pages of the roll. */
const SHOWN = 8;

export function RollCard({ ballot }: { ballot: Ballot }) {
  const { roll } = ballot;
  const [browsing, setBrowsing] = useState(false);
  const places = useMemo(() => Array.from({ length: roll.published }, (_, place) => place), [roll.published]);
  if (roll.size === 0) return <Card title="Roll">No voters are registered yet.</Card>;

  return (
    <Card title="Roll">
      <Facts
        rows={[
          ["Voters", roll.size.toLocaleString("en")],
          !isRollComplete(ballot) && ["Published so far", roll.published.toLocaleString("en")],
          isWeighted(ballot) && ["Total weight", formatWeight(roll.totalWeight, roll)],
        ]}
      />
      <div className="border-t border-rule pt-3">
        {browsing || roll.size <= ROLL_PAGE_SIZE ? (
          <Paged items={places} size={SHOWN}>
            {([first = 0]) => <Members ballot={ballot} first={first} />}
          </Paged>
        ) : (
          <Button variant="secondary" small onClick={() => setBrowsing(true)}>
            Browse the roll
          </Button>
        )}
      </div>
      <LookUp ballot={ballot} />
    </Card>
  );
}

function Members({ ballot, first }: { ballot: Ballot; first: number }) {
  const page = Math.floor(first / ROLL_PAGE_SIZE);
  const from = first % ROLL_PAGE_SIZE;
  const revision = ballot.status === "Draft" ? ballot.lastBlock : ballot.seal;
  const voters = useFixedQuery(["roll page", ballot.id, revision, page], (hall) =>
    getRollPage(hall, { ballot: ballot.id, page }),
  );
  return (
    <Loaded query={voters} what="the roll">
      {(found) => <VoterList voters={found.slice(from, from + SHOWN)} scale={isWeighted(ballot) && ballot.roll} />}
    </Loaded>
  );
}

/** @param scale The weights' decimals, or `false` where everyone has one vote. */
export function VoterList({ voters, scale }: { voters: readonly Voter[]; scale: { weightDecimals: number } | false }) {
  return (
    <ul aria-label="Voters" className="space-y-2 text-sm">
      {voters.map(({ address, weight }) => (
        <li key={address} className="flex flex-wrap justify-between gap-x-3">
          <Account address={getAddress(address)} />
          {scale && <span className="ml-auto wrap-anywhere">{formatWeight(weight, scale)}</span>}
        </li>
      ))}
    </ul>
  );
}

function LookUp({ ballot }: { ballot: Ballot }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { member: "" } });
  useTypedText(form, "look-up");
  const [address, setAddress] = useState<Address>();
  const found = useChainQuery(
    ["voter", ballot.id, address],
    address && (async (hall) => (await getVoter(hall, { ballot, account: address })) ?? null),
  );
  const submit = form.handleSubmit(
    ({ member }) =>
      resolveAccount(hall, member).then(setAddress, (error: unknown) =>
        form.setError("member", { message: explainError(error).message }),
      ),
    () => setAddress(undefined),
  );

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={submit} className="space-y-2 border-t border-rule pt-4 print:hidden">
        <AccountField name="member" label="Look up an address" hint="Is it on the roll, and has it voted?" />
        <Button type="submit" variant="secondary" small>
          Look up
        </Button>
        <div role="status" className="text-sm">
          {address && (
            <Loaded query={found} what="the roll" rows={1}>
              {(voter) => (
                <p className="rounded-md bg-sunken p-3">
                  <Account address={address} midSentence />{" "}
                  {voter
                    ? `is on the roll${isWeighted(ballot) ? ` with a weight of ${formatWeight(voter.weight, ballot.roll)}` : ""}, and has ${voter.voted ? "" : "not "}voted.`
                    : `is not on ${isRollComplete(ballot) ? "the roll" : "the part of the roll that is published"}.`}
                </p>
              )}
            </Loaded>
          )}
        </div>
      </form>
    </FormProvider>
  );
}
