// The same jobs, done with Kleros v1, OpenZeppelin's Governor and WETH9.
import { keccak256, toHex, zeroAddress } from "viem";
import { type Chain, DEAL, ETHER, inTurn, median, onSecondRun, QUESTION, sum, VOTERS } from "./chain.ts";
import { measureAccount } from "./guildhall.ts";
import type { PeerBuilds } from "./peer-builds.ts";

const DAY = 86_400;

async function measureKleros({ deploy, gas, read, second, arbitrator }: Chain, builds: PeerBuilds) {
  // Kleros raises a dispute once both sides have paid the arbitrator's price.
  const price = ETHER / 100n;
  const court = await deploy(builds.klerosArbitrator, [price], arbitrator);
  const escrow = await deploy(builds.kleros, [court.address, "0x", DAY]);
  const fund = () => gas(escrow, "createTransaction", [30 * DAY, second, DEAL.join("")], { value: ETHER });
  const id = async () => (await read<bigint>(escrow, "getCountTransactions")) - 1n;

  const purchase = await onSecondRun(async () => sum([await fund(), await gas(escrow, "pay", [await id(), ETHER])]));
  let disputes = 0;
  const dispute = await onSecondRun(async () =>
    sum([
      await fund(),
      await gas(escrow, "payArbitrationFeeBySender", [await id()], { value: price }),
      await gas(escrow, "payArbitrationFeeByReceiver", [await id()], { account: second, value: price }),
      // A ruling of 0 splits the money evenly, which is the only split that it has.
      await gas(court, "giveRuling", [disputes++, 0], { account: arbitrator }),
    ]),
  );
  return { purchase, dispute };
}

/** Governor knows only for, against and abstain, so those stand for the three proposals. */
async function measureGovernor({ client, node, deploy, gas, read }: Chain, builds: PeerBuilds) {
  const shares = await deploy(builds.shares);
  const motions = await deploy(builds.motions, [shares.address]);
  const enrolling = await inTurn(VOTERS, ({ address }) => gas(shares, "enrol", [address]));

  let proposed = 0;
  async function propose() {
    const calls = [[zeroAddress], [0n], ["0x"]];
    const text = `${++proposed}. ${QUESTION.title} ${QUESTION.proposals}`;
    const opening = await gas(motions, "propose", [...calls, text]);
    await node.mine({ blocks: 1 });
    return { opening, id: await read<bigint>(motions, "hashProposal", ...calls, keccak256(toHex(text))) };
  }

  const direct = await onSecondRun(propose);
  const votes = await inTurn(VOTERS, ({ address }, i) =>
    gas(motions, "castVote", [direct.id, i % 3], { account: address }),
  );

  const relayed = await propose();
  const signedVotes = await inTurn(VOTERS, async (account, i) => {
    const signature = await account.signTypedData({
      domain: { name: "Motions", version: "1", chainId: client.chain.id, verifyingContract: motions.address },
      types: {
        Ballot: [
          { name: "proposalId", type: "uint256" },
          { name: "support", type: "uint8" },
          { name: "voter", type: "address" },
          { name: "nonce", type: "uint256" },
        ],
      },
      primaryType: "Ballot",
      message: { proposalId: relayed.id, support: i % 3, voter: account.address, nonce: 0n },
    });
    return gas(motions, "castVoteBySig", [relayed.id, i % 3, account.address, signature]);
  });

  return {
    vote: median(votes),
    election: sum([...enrolling, direct.opening, ...votes]),
    relayedElection: sum([...enrolling, relayed.opening, ...signedVotes]),
    registerVoter: median(enrolling),
    repeatElection: sum([direct.opening, ...votes]),
  };
}

export async function measurePeers(chain: Chain, builds: PeerBuilds) {
  return {
    "Kleros v1": await measureKleros(chain, builds),
    Governor: await measureGovernor(chain, builds),
    WETH9: await measureAccount(chain, await chain.deploy(builds.weth)),
  };
}
