// Measures whole-transaction gas on an in-process chain: the second record in each contract, in ether, with
// no fee, about 50 bytes of text and payees that already hold ether. Clock and keys are fixed, so runs agree.
import { network } from "hardhat";
import { type Abi, type Address, type Hex, parseEther, zeroAddress } from "viem";
import { buildRoll, packChoices, seededAccounts, seededVoters, typedVote } from "./voting.ts";

const START = 2_000_000_000;
const DEADLINE = START + 30 * 86_400;
const ETHER = parseEther("1");
const WORDS = ["Logo for the bakery", "Three drafts, final files in May"] as const;
const WORDING = { title: "Where do we meet next?", description: "", proposals: ["Town hall", "Library", "Boathouse"] };
const RULES = { method: 0, maxChoices: 0, changeable: false, closesAt: DEADLINE, quorum: 0n, threshold: 0n };

type Contract = { abi: Abi; address: Address };
type Sender = { account?: Address; value?: bigint };
type Ballot = { id: bigint; seal: Hex; voteCount: number; winners: number[] };
type Chain = Awaited<ReturnType<typeof startChain>>;

const sum = (figures: number[]) => figures.reduce((total, figure) => total + figure, 0);

async function startChain(hardfork: string) {
  const { viem } = await network.create({ override: { hardfork, initialDate: new Date((START - 86_400) * 1000) } });
  const [client, node] = [await viem.getPublicClient(), await viem.getTestClient()];
  const [first, second, arbitrator] = (await viem.getWalletClients()).map(({ account }) => account.address);
  if (!first || !second || !arbitrator) throw new Error("The chain needs three accounts.");
  const wallet = await viem.getWalletClient(first);

  async function gas({ abi, address }: Contract, functionName: string, args: readonly unknown[], sender: Sender = {}) {
    const hash = await wallet.writeContract({ abi, address, functionName, args, ...sender });
    return Number((await client.getTransactionReceipt({ hash })).gasUsed);
  }
  const read = <T>({ abi, address }: Contract, functionName: string, ...args: unknown[]) =>
    client.readContract({ abi, address, functionName, args }) as Promise<T>;

  return { viem, client, node, first, second, arbitrator, gas, read };
}

async function onSecondRun<T>(work: () => Promise<T>): Promise<T> {
  await work();
  return work();
}

async function measureEscrow({ viem, gas, read, first, second, arbitrator }: Chain) {
  const escrow = await viem.deployContract("Escrow");
  const conditions = {
    ...{ first, second, arbitrator, asset: zeroAddress, firstStake: ETHER, secondStake: 0n },
    ...{ deadline: DEADLINE, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false },
  };
  const fund = () => gas(escrow, "newAgreement", [conditions, ...WORDS, true], { account: first, value: ETHER });
  const id = () => read<bigint>(escrow, "agreementCount");

  const purchase = await onSecondRun(async () =>
    sum([await fund(), await gas(escrow, "release", [await id(), ETHER], { account: first })]),
  );
  const dispute = sum([
    await fund(),
    await gas(escrow, "dispute", [await id()], { account: first }),
    await gas(escrow, "rule", [await id(), 70n, 30n], { account: arbitrator }),
  ]);

  const twoStakes = { ...conditions, secondStake: ETHER };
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
  return { purchase, dispute, wager };
}

async function measureBallots({ viem, client, node, gas, read }: Chain) {
  const ballots = await viem.deployContract("Ballots");
  const accounts = seededAccounts(100);
  const roll = buildRoll(accounts.map(({ address }) => ({ address, weight: 1n })));
  const open = async () => {
    const opening = await gas(ballots, "newOpenBallot", [WORDING, RULES, 0, roll.pages[0] ?? "0x"]);
    return { opening, ...(await read<Ballot>(ballots, "getBallot", await read(ballots, "ballotCount"))) };
  };
  // With a closing time, the last vote closes the ballot, so the result costs no transaction.
  const requireResult = async (id: bigint) => {
    const { voteCount, winners } = await read<Ballot>(ballots, "getBallot", id);
    if (voteCount !== accounts.length || winners.length !== 1) throw new Error(`Ballot ${id} has no result.`);
  };

  const direct = await onSecondRun(open);
  const votes = [];
  for (const [i, { address }] of accounts.entries()) {
    await node.impersonateAccount({ address });
    await node.setBalance({ address, value: ETHER });
    const vote = [direct.id, roll.membership(address), packChoices(1 + (i % 3))] as const;
    votes.push(await gas(ballots, "vote", vote, { account: address }));
  }
  await requireResult(direct.id);

  const relayed = await open();
  await node.setNextBlockTimestamp({ timestamp: BigInt(START) });
  const signed = [];
  for (const [i, account] of accounts.entries()) {
    const vote = { voter: account.address, choices: packChoices(1 + (i % 3)), signedAt: START };
    const typed = typedVote(client.chain.id, ballots.address, { ballotId: relayed.id, seal: relayed.seal, ...vote });
    signed.push({ ...vote, ...roll.membership(account.address), signature: await account.signTypedData(typed) });
  }
  const batches = [];
  for (const batch of [signed.slice(0, 50), signed.slice(50)]) {
    batches.push(await gas(ballots, "voteBySignatures", [relayed.id, batch]));
  }
  await requireResult(relayed.id);

  await gas(ballots, "newBallot", [WORDING, RULES]);
  const [draft, large] = [await read(ballots, "ballotCount"), buildRoll(seededVoters(10_000))];
  const pages = [];
  for (const [page, entries] of large.pages.entries()) {
    pages.push(await gas(ballots, "publishRollPage", [draft, large.voters.length, 0, BigInt(page), entries]));
  }

  return {
    vote: Math.round(sum(votes.toSorted((a, b) => a - b).slice(49, 51)) / 2),
    election: direct.opening + sum(votes),
    relayedElection: relayed.opening + sum(batches),
    registerVoter: Math.round(sum(pages) / large.voters.length),
  };
}

async function measureBank({ viem, gas, read, first, arbitrator }: Chain) {
  const factory = await viem.deployContract("BankFactory");
  await gas(factory, "newBank", ["Club funds", arbitrator, 30]);
  const [opened] = await read<[{ bank: Address }]>(factory, "getBanks", 0n, 1n, first);
  const bank = await viem.getContractAt("Bank", opened.bank);

  return {
    bankDeposit: await onSecondRun(() => gas(bank, "deposit", [], { account: first, value: ETHER })),
    bankWithdraw: await gas(bank, "withdraw", [ETHER / 2n], { account: first }),
  };
}

export async function measureGas(hardfork = "osaka") {
  const chain = await startChain(hardfork);
  return { ...(await measureEscrow(chain)), ...(await measureBallots(chain)), ...(await measureBank(chain)) };
}
