import { type Hall, parseId } from "@guildhall/sdk";
import { type Ballot, getBallot, getBallotResult, getBallotText } from "@guildhall/sdk/ballots";
import { useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { chainQuery, fixedQuery } from "@/chain/queries";

/** @param id As a link gives it. */
export const ballotQuery = (hall: Hall, id: string | null) =>
  chainQuery(hall, ["ballot", id], async () => getBallot(hall, { id: parseId(id) }));

export const textQuery = (hall: Hall, ballot: Ballot | undefined) =>
  fixedQuery(hall, ["ballot text", ballot?.id, ballot?.wordedBlock], ballot && (() => getBallotText(hall, { ballot })));

export const resultQuery = (hall: Hall, ballot: Ballot) =>
  fixedQuery(
    hall,
    ["ballot result", ballot.id, ballot.lastBlock, ballot.status, ballot.outcome],
    ballot.status === "Closed" && (async () => (await getBallotResult(hall, { ballot })) ?? null),
  );

export const useBallot = (id: string | null) => useQuery(ballotQuery(useHall(), id));

export const useBallotText = (ballot: Ballot | undefined) => useQuery(textQuery(useHall(), ballot));

export const useResult = (ballot: Ballot) => useQuery(resultQuery(useHall(), ballot));
