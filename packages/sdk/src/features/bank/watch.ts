import { bankAbi, bankFactoryAbi } from "@guildhall/abi";
import { type Address, getAddress, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import type { MinedLog } from "../../chain/history.ts";
import { inParallel } from "../../chain/paging.ts";
import {
  type News,
  type StaleRecord,
  type WatchedRecord,
  type WatchRequest,
  type WatchSource,
  watchedAmong,
} from "../../inbox/watchSource.ts";
import { asAccount, type Message } from "../../words/message.ts";
import { type Bank, getBank, listBanks } from "./bank.ts";
import { findDepositors } from "./depositors.ts";
import { asEther } from "./ether.ts";
import { titleOf } from "./inbox.ts";
import { tasksInBank } from "./tasks.ts";
import { say } from "./watch.words.ts";

const movesIn = (logs: MinedLog[]) =>
  parseEventLogs({ abi: bankAbi, eventName: ["Deposited", "Withdrawn", "Transferred"], logs });

/** If money has only moved, those whose balances that changed. */
function moversIn({ logs, byLogsAlone }: StaleRecord): Address[] | undefined {
  const moves = movesIn(logs);
  if (!byLogsAlone || moves.length < logs.length) return undefined;
  return moves.flatMap(({ args }) => ("account" in args ? [args.account] : [args.from, args.to]));
}

/** The contract keeps no list, so where its logs do not explain all that it holds, everyone is asked about. */
async function findExposed(hall: Hall, bank: Bank, accounts: ReadonlySet<Address>): Promise<Address[]> {
  if (bank.status === "Swept" || (bank.status === "Open" && bank.claimDays > 0)) return [];
  const { found, unlisted } = await findDepositors(hall, { bank });
  return unlisted > 0n ? [...accounts] : found.map(({ account }) => account);
}

function happenedIn(bank: Bank, kind: string): Message {
  if (kind === "acceptHandover") return say("offered", { owner: asAccount(bank.owner) });
  if (kind === "sweep") return say("claimsEnded");
  return bank.status === "Open" ? say("exposed") : say("destroyed");
}

/** A transfer's note is left out: it is anyone's text, sent for a wei. */
function newsIn(hall: Hall, bank: Bank, logs: MinedLog[]): News[] {
  const events = parseEventLogs({ abi: bankAbi, eventName: ["Withdrawn", "Transferred", "Swept"], logs });
  return events.flatMap(({ eventName, args, transactionHash, blockNumber }) => {
    const paid = (happened: Message, ifIgnored: Message): News => ({
      account: args.to,
      record: { kind: "bank", address: bank.address },
      title: titleOf(hall, bank),
      transaction: transactionHash,
      block: Number(blockNumber),
      heading: say("paid", { amount: asEther(hall, args.amount) }),
      happened: [happened],
      ifIgnored: [ifIgnored],
    });
    if (args.amount === 0n) return [];
    if (eventName === "Transferred")
      return paid(say("transferred", { from: asAccount(args.from) }), say("staysInBank"));
    if (eventName === "Swept") return args.to === bank.owner ? [] : paid(say("swept"), say("final"));
    if (args.to !== args.account) return paid(say("sent", { from: asAccount(args.account) }), say("final"));
    // Once the bank is destroyed, anyone can send a balance home.
    return bank.status === "Open" ? [] : paid(say("returned"), say("final"));
  });
}

async function watch(hall: Hall, bank: Bank, stale: StaleRecord, { accounts, now }: WatchRequest) {
  const movers = moversIn(stale);
  const depositors = movers ?? (await findExposed(hall, bank, accounts));
  const people = watchedAmong(accounts, [...depositors, bank.owner, bank.nextOwner]);
  const tasks = await inParallel(people, async (account) =>
    tasksInBank(hall, await getBank(hall, { bank, account }), now).map((task) => ({
      account,
      // Anyone can open a bank, and offer it to anyone.
      entry: {
        ...task,
        title: titleOf(hall, bank),
        invitation: task.kind === "acceptHandover" && bank.holdings === 0n,
      },
      happened: happenedIn(bank, task.kind),
      from: task.kind === "acceptHandover" ? bank.owner : undefined,
    })),
  );
  const watched: WatchedRecord = {
    name: stale.name,
    tasks: tasks.flat(),
    only: movers && people,
    news: newsIn(hall, bank, stale.logs).filter(({ account }) => accounts.has(account)),
    moments: [bank.claimsEndAt],
  };
  return watched;
}

export const bankWatch: WatchSource = {
  survey: async (hall) =>
    (await listBanks(hall)).filter(({ status }) => status !== "Swept").map(({ address }) => address),

  recordIn(log) {
    const [opened] = parseEventLogs({ abi: bankFactoryAbi, eventName: "BankOpened", logs: [log] });
    return opened?.args.bank ?? getAddress(log.address);
  },

  async read(hall, request) {
    const banks = new Map<string, Bank>((await listBanks(hall)).map((bank) => [bank.address, bank]));
    const found = await inParallel(request.records, async (stale) => {
      const bank = banks.get(stale.name);
      return bank ? [await watch(hall, bank, stale, request)] : [];
    });
    return found.flat();
  },
};
