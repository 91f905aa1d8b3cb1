// Meek's method, after Hill, Wichmann and Woodall, "Algorithm 123", The Computer Journal 30 (1987), in fixed point.
// Each winner keeps the same part of every vote that reaches them and passes on the rest. Those parts are lowered until
// each winner holds just a quota. Everything rounds in a winner's favour, so rounding gives nobody else a quota.
import { type WeightedVote, weightOf } from "../tally.ts";
import { atEnd, type Contest, credit, elect, type StvRound, sumOf, totalOf, WHOLE } from "./rounds.ts";

/** The algorithm's tolerance: the winners hold a quota each, to one part in this many. */
const TOLERANCE = 100_000n;
/** Where last place is in doubt the count goes on, until the surplus is this small a part of a unit of weight. */
const FINEST = 10n ** 9n;
/** Ends a round that barely converges, which takes weights that differ by many orders of magnitude. */
const MOST_PASSES = 10_000;

/** Papers that go the same way in a round: through these winners, to a hopeful candidate or to nobody. */
interface Route {
  through: number[];
  to: number | undefined;
  weight: bigint;
}

/** The part of a vote that each winner keeps. */
type Keeps = Map<number, bigint>;

interface Pass {
  tallies: bigint[];
  exhausted: bigint;
  quota: bigint;
  surplus: bigint;
}

const divideUp = (amount: bigint, by: bigint) => (amount + by - 1n) / by;

function routesOf(papers: readonly WeightedVote[], hopeful: ReadonlySet<number>, keeps: Keeps): Route[] {
  const routes = new Map<string, Route>();
  for (const { choices, weight } of papers) {
    const end = choices.findIndex((choice) => hopeful.has(choice));
    const through = (end < 0 ? choices : choices.slice(0, end)).filter((choice) => keeps.has(choice));
    const to = choices[end];
    const key = `${through}>${to}`;
    const route = routes.get(key) ?? { through, to, weight: 0n };
    route.weight += weight;
    routes.set(key, route);
  }
  return [...routes.values()];
}

export function countMeek({ count, running, seats, papers, drawLot }: Contest): StvRound[] {
  const cast = weightOf(papers);
  // A rounding is repeated for each unit of weight, so more weight needs more digits.
  const one = 10n ** BigInt(`${cast}`.length + 15);
  const hopeful = new Set(running);
  const keeps: Keeps = new Map();

  function distribute(routes: readonly Route[]): Pass {
    const tallies = new Array<bigint>(count).fill(0n);
    let exhausted = 0n;
    for (const { through, to, weight } of routes) {
      let left = one;
      for (const winner of through) {
        const kept = divideUp(left * (keeps.get(winner) ?? 0n), one);
        credit(tallies, winner, kept * weight);
        left -= kept;
      }
      if (to === undefined) exhausted += left * weight;
      else credit(tallies, to, left * weight);
    }
    const quota = (cast * one - exhausted) / BigInt(seats + 1) + 1n;
    const surpluses = [...keeps.keys()].map((winner) => totalOf(tallies, winner) - quota);
    return { tallies, exhausted, quota, surplus: sumOf(surpluses.filter((surplus) => surplus > 0n)) };
  }

  /** Those whom the surplus that is left, or rounding, could still put last. */
  const lastOf = ({ tallies, surplus }: Pass) =>
    atEnd("fewest", { candidates: [...hopeful], tallies, margin: surplus + one / FINEST });

  function isSettled(pass: Pass): boolean {
    if (pass.surplus <= one / FINEST) return true;
    if (pass.surplus * TOLERANCE > pass.quota) return false;
    return (
      [...hopeful].some((candidate) => totalOf(pass.tallies, candidate) >= pass.quota) || lastOf(pass).length === 1
    );
  }

  function settle(): Pass {
    const routes = routesOf(papers, hopeful, keeps);
    for (let passes = 1; ; passes++) {
      const pass = distribute(routes);
      if (passes === MOST_PASSES || isSettled(pass)) return pass;
      for (const [winner, keep] of keeps) {
        const total = totalOf(pass.tallies, winner);
        if (total > pass.quota) keeps.set(winner, divideUp(keep * pass.quota, total));
      }
    }
  }

  function report(pass: Pass, elected: number[]): StvRound {
    const cut = (amount: bigint) => (amount * WHOLE) / one;
    const tallies = pass.tallies.map(cut);
    const exhausted = cut(pass.exhausted);
    return {
      standing: running.filter((candidate) => hopeful.has(candidate) || keeps.has(candidate)),
      tallies,
      exhausted,
      lostToRounding: cast * WHOLE - exhausted - sumOf(tallies),
      quota: cut(pass.quota),
      elected,
    };
  }

  for (const rounds: StvRound[] = []; ; ) {
    const pass = settle();
    const elected = elect(hopeful, { ...pass, vacancies: seats - keeps.size });
    for (const winner of elected) keeps.set(winner, one);
    const round = report(pass, elected);
    rounds.push(round);
    if (keeps.size === seats || hopeful.size === 0) return rounds;

    if (elected.length > 0) {
      round.transfer = { of: "surpluses" };
    } else {
      const tied = lastOf(pass);
      const candidate = tied.length > 1 ? drawLot(tied, rounds.length) : Math.min(...tied);
      round.transfer = { of: "excluded", candidate, ...(tied.length > 1 && { tie: { tied, by: "lot" } }) };
      hopeful.delete(candidate);
    }
  }
}
