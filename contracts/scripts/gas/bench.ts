// Prints what Guildhall and its peers cost on one chain, under today's rules and under the next fork's draft.
import { startChain } from "./chain.ts";
import { measureMainJobs, measureOtherJobs } from "./guildhall.ts";
import { peerBuilds } from "./peer-builds.ts";
import { measurePeers } from "./peers.ts";

const TARGETS: Record<string, number> = {
  purchase: 160_000,
  dispute: 205_000,
  wager: 252_000,
  invoice: 185_000,
  vote: 50_000,
  election: 5_400_000,
  relayedElection: 2_200_000,
  registerVoter: 1_800,
  bankDeposit: 30_700,
  bankWithdraw: 38_800,
  meetingVote: 50_000,
  relayedMeeting: 1_800_000,
  secretVote: 75_000,
};

const figure = (gas?: number) => gas?.toLocaleString("en-US") ?? "";
const printRow = (cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
const builds = peerBuilds();

for (const hardfork of ["osaka", "amsterdam"] as const) {
  const chain = await startChain(hardfork);
  const main = await measureMainJobs(chain);
  // Guildhall publishes its roll anew each time, where Governor's voters keep their tokens.
  const ours = { ...main, repeatElection: main.election, ...(await measureOtherJobs(chain)) };
  const peers: [string, Record<string, number>][] = Object.entries(await measurePeers(chain, builds));

  console.log(`\nGas under ${hardfork} rules\n`);
  printRow(["Job", "Guildhall", "Target", "Peer", "Peer's gas", "Ratio"]);
  printRow(["---", "--:", "--:", "---", "--:", "--:"]);
  for (const [job, gas] of Object.entries(ours)) {
    const [peer = "", { [job]: theirs } = {}] = peers.find(([, jobs]) => job in jobs) ?? [];
    const target = hardfork === "osaka" ? TARGETS[job] : undefined;
    const missed = target !== undefined && gas > target;
    if (missed) process.exitCode = 1;
    printRow([
      job,
      figure(gas),
      figure(target) + (missed ? " (missed)" : ""),
      peer,
      figure(theirs),
      theirs ? (gas / theirs).toFixed(2) : "",
    ]);
  }
}
