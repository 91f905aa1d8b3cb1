// What Guildhall's own jobs cost: in ether, with no fee, and with payees that already hold ether.
import { type Address, type Hex, zeroAddress } from "viem";
import { abiOf } from "../artifact.ts";
import { typedLink } from "../signing.ts";
import { buildRoll, packChoices, seededVoters, typedVote } from "../voting.ts";
import {
  type Chain,
  type Contract,
  DEAL,
  ETHER,
  inTurn,
  median,
  onSecondRun,
  QUESTION,
  START,
  sum,
  VOTERS,
} from "./chain.ts";
import { measureMeetings } from "./meetings.ts";

const DEADLINE = START + 30 * 86_400;
const RULES = { method: 0, maxChoices: 0, changeable: false, closesAt: DEADLINE, quorum: 0n, threshold: 0n };
const ROLL = buildRoll(VOTERS.map(({ address }) => ({ address, weight: 1n })));

type Ballot = { id: bigint; seal: Hex; voteCount: number; winners: number[] };

const purchaseOn = ({ first, second, arbitrator }: Chain) => ({
  ...{ first, second, arbitrator, asset: zeroAddress, firstStake: ETHER, secondStake: 0n },
  ...{ deadline: DEADLINE, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false },
});

/** The SDK wraps terms like this. A test of its own holds it to the figures that are measured here. */
const WORDS = [DEAL[0], JSON.stringify({ guildhall: 1, text: DEAL[1] })] as const;

const deployEscrow = async ({ viem }: Chain): Promise<Contract> => ({
  address: (await viem.deployContract("Escrow", [0n])).address,
  abi: await abiOf("Escrow"),
});

/** Pays out the newest agreement. */
async function releaseAll({ gas, read }: Chain, escrow: Contract) {
  const newest = await read(escrow, "agreementCount");
  const { id, digest, pot } = await read<{ id: bigint; digest: Hex; pot: bigint }>(escrow, "getAgreement", newest);
  return gas(escrow, "releaseOnce", [id, digest, pot]);
}

async function payLink({ viem, client, gas, second, arbitrator }: Chain, escrow: Contract) {
  const link = {
    ...{ title: WORDS[0], terms: WORDS[1], seller: second, arbitrator, asset: zeroAddress, price: ETHER },
    ...{ deadline: DEADLINE, expiry: START + 7 * 86_400, reviewDays: 14, rulingDays: 14, feeBps: 0 },
    ...{ paysSellerAtDeadline: false, salt: 0x9e37_79b9 },
  };
  const seller = await viem.getWalletClient(second);
  const signature = await seller.signTypedData(typedLink(client.chain.id, escrow.address, link));
  return gas(escrow, "payLink", [link, ...WORDS, signature], { value: ETHER });
}

async function measureEscrow(chain: Chain) {
  const { gas, read, first, second, arbitrator } = chain;
  const escrow = await deployEscrow(chain);
  const fund = () => gas(escrow, "newAgreement", [purchaseOn(chain), ...WORDS, true], { value: ETHER });
  const id = () => read<bigint>(escrow, "agreementCount");

  const purchase = await onSecondRun(async () => sum([await fund(), await releaseAll(chain, escrow)]));
  const dispute = sum([
    await fund(),
    await gas(escrow, "dispute", [await id()]),
    await gas(escrow, "rule", [await id(), 70n, 30n], { account: arbitrator }),
  ]);

  const twoStakes = { ...purchaseOn(chain), secondStake: ETHER };
  const created = await gas(escrow, "newAgreement", [twoStakes, ...WORDS, false], { account: arbitrator });
  const agreement = await read<{ id: bigint; digest: Hex }>(escrow, "getAgreement", await id());
  const deposit = (account: Address) =>
    gas(escrow, "deposit", [agreement.id, agreement.digest], { account, value: ETHER });
  const wager = sum([
    created,
    await deposit(first),
    await deposit(second),
    await gas(escrow, "complete", [agreement.id, first], { account: arbitrator }),
  ]);
  const invoice = sum([await payLink(chain, escrow), await releaseAll(chain, escrow)]);
  return { purchase, dispute, wager, invoice };
}

async function openBallot({ gas, read }: Chain, ballots: Contract, rules = {}) {
  const opening = await gas(ballots, "newOpenBallot", [QUESTION, { ...RULES, ...rules }, 0, ROLL.pages[0]]);
  const { id, seal } = await read<Ballot>(ballots, "getBallot", await read(ballots, "ballotCount"));
  /** Everyone names `count` of the three proposals, each voter starting from the next one. */
  const allVote = (count = 1, shift = 0) =>
    inTurn(VOTERS, ({ address }, i) => {
      const choices = packChoices(...Array.from({ length: count }, (_, place) => 1 + ((i + shift + place) % 3)));
      return gas(ballots, "vote", [id, ROLL.membership(address), choices], { account: address });
    });
  return { id, seal, opening, allVote };
}

async function measureBallots(chain: Chain) {
  const { viem, client, node, gas, read } = chain;
  const ballots = await viem.deployContract("Ballots");
  // With a closing time, the last vote closes the ballot, so the result costs no transaction.
  const requireResult = async (id: bigint) => {
    const { voteCount, winners } = await read<Ballot>(ballots, "getBallot", id);
    if (voteCount !== VOTERS.length || winners.length !== 1) throw new Error(`Ballot ${id} has no result.`);
  };

  const direct = await onSecondRun(() => openBallot(chain, ballots));
  const votes = await direct.allVote();
  await requireResult(direct.id);

  const relayed = await openBallot(chain, ballots);
  await node.setNextBlockTimestamp({ timestamp: BigInt(START) });
  const signed = await inTurn(VOTERS, async (account, i) => {
    const vote = { voter: account.address, choices: packChoices(1 + (i % 3)), signedAt: START };
    const typed = typedVote(client.chain.id, ballots.address, { ballotId: relayed.id, seal: relayed.seal, ...vote });
    return { ...vote, ...ROLL.membership(account.address), signature: await account.signTypedData(typed) };
  });
  // A relay sends 100 votes to a batch.
  const batch = await gas(ballots, "voteBySignatures", [relayed.id, signed]);
  await requireResult(relayed.id);

  await gas(ballots, "newBallot", [QUESTION, RULES]);
  const draft = await read(ballots, "ballotCount");
  const large = buildRoll(seededVoters(10_000));
  const pages = await inTurn(large.pages, (entries, page) =>
    gas(ballots, "publishRollPage", [draft, large.voters.length, 0, page, entries]),
  );

  return {
    vote: median(votes),
    election: direct.opening + sum(votes),
    relayedElection: relayed.opening + batch,
    registerVoter: Math.round(sum(pages) / large.voters.length),
  };
}

async function openBank({ viem, gas, read, first, arbitrator }: Chain) {
  const factory = await viem.deployContract("BankFactory");
  await gas(factory, "newBank", ["Club funds", arbitrator, 30]);
  const [opened] = await read<[{ bank: Address }]>(factory, "getBanks", 0n, 1n, first);
  return viem.getContractAt("Bank", opened.bank);
}

/** For a bank or for WETH9, which share these two calls. */
export async function measureAccount({ gas }: Chain, bank: Contract) {
  return {
    bankDeposit: await onSecondRun(() => gas(bank, "deposit", [], { value: ETHER })),
    bankWithdraw: await gas(bank, "withdraw", [ETHER / 2n]),
  };
}

/** The figures of gas.json. */
export async function measureMainJobs(chain: Chain) {
  return {
    ...(await measureEscrow(chain)),
    ...(await measureBallots(chain)),
    ...(await measureAccount(chain, await openBank(chain))),
    ...(await measureMeetings(chain)),
  };
}

export async function measureOtherJobs(chain: Chain) {
  const { viem, gas, first } = chain;
  const escrow = await deployEscrow(chain);
  const token = await viem.deployContract("TestDollar");
  const ballots = await viem.deployContract("Ballots");
  const price = 2_500_000_000n;
  await gas(token, "mint", [first, 10n * price]);
  const tokenPurchase = await onSecondRun(async () =>
    sum([
      await gas(token, "approve", [escrow.address, price]),
      await gas(escrow, "newAgreement", [
        { ...purchaseOn(chain), asset: token.address, firstStake: price },
        ...WORDS,
        true,
      ]),
      await releaseAll(chain, escrow),
    ]),
  );

  const changeable = await openBallot(chain, ballots, { changeable: true });
  const changeableMeeting = await measureMeetings(chain, { changeable: true });
  return {
    tokenPurchase,
    approvalVote: median(await (await openBallot(chain, ballots, { method: 1 })).allVote(2)),
    rankedVote: median(await (await openBallot(chain, ballots, { method: 2 })).allVote(3)),
    changeableVote: median(await changeable.allVote()),
    changedVote: median(await changeable.allVote(1, 1)),
    changeableMeetingVote: changeableMeeting.meetingVote,
    changeableRelayedMeeting: changeableMeeting.relayedMeeting,
  };
}
