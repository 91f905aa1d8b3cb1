import { meetingsAbi } from "@guildhall/abi";
import type { Address, ContractFunctionReturnType, Hex } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import type { RollTotals } from "../../roll/pages.ts";
import { hasPassed, optionalTime } from "../../values/time.ts";
import { say } from "./reads.words.ts";

// In the order of the contract's enums.
export const MEETING_STATUSES = [undefined, "Draft", "Open", "Closed", "Counted", "Cancelled"] as const;
export const WAYS = [undefined, "ByProxy", "Entered", "Own"] as const;

export const DOMAIN = { name: "Guildhall Meetings", version: "1" } as const;

/** A meeting that waits for its opening time is a Draft, and `frozen`. It is Counted once its result is declared. */
export type MeetingStatus = NonNullable<(typeof MEETING_STATUSES)[number]>;
/** How a paper was cast. The member's own beats one that the chair entered, and that beats a proxy's. */
export type Way = NonNullable<(typeof WAYS)[number]>;

/** What the contract holds a meeting to. Opening freezes them. */
export interface MeetingRules {
  /** Without one, the voting starts as soon as the chair opens it. */
  opensAt?: number | undefined;
  /** Without one, the chair closes the meeting. */
  closesAt?: number | undefined;
  /** Whether a later paper replaces an earlier one. */
  changeable: boolean;
  mayAddVoters: boolean;
  mayExtend: boolean;
  /** Whether the chair may enter a paper for a member who voted on paper. */
  mayEnterPapers: boolean;
  /** How many members one person may act for. Zero allows no proxies. */
  proxyCap: number;
}

/** A meeting's state. Its words are read apart, with `getAgenda`. */
export interface Meeting {
  id: bigint;
  chair: Address;
  status: MeetingStatus;
  /** Whether the chair has opened it, or set it to open. */
  frozen: boolean;
  /** `closesAt` is as last extended, or the time at which the chair closed it. */
  rules: MeetingRules;
  /** As published. */
  roll: RollTotals;
  /** The roll with those whom the chair added. */
  members: RollTotals;
  /** The members who have a paper, and their weight. */
  voterCount: number;
  turnout: bigint;
  /** A hash of the title and agenda in Draft; once frozen, of those, the chair, the rules and the roll. */
  seal: Hex;
  /** With these a reader knows that it has every paper, and in their order. */
  entryCount: number;
  journalHash: Hex;
  /** The result as the chair declared it. `getMinutes` checks it. */
  declared: Hex | undefined;
  wordedBlock: number;
  lastBlock: number;
  /** Zero unless the chair closed it. */
  closedBlock: number;
}

export type MeetingView = ContractFunctionReturnType<typeof meetingsAbi, "view", "getMeeting">;
/** The rules as the contract writes them. */
export type WrittenRules = MeetingView["rules"];

export function meetingsOf({ config }: Hall) {
  const address = config.contracts.meetings;
  if (!address) throw new GuildhallError("NotDeployed", say("notDeployed"));
  return { address, abi: meetingsAbi } as const;
}

/** Where a deployment keeps its meetings. With the chain and an id, it names one meeting anywhere. */
export const meetingsAddress = (hall: Hall): Address => meetingsOf(hall).address;

const decodeRules = ({ longestPaper: _, ...rules }: WrittenRules): MeetingRules => ({
  ...rules,
  opensAt: optionalTime(rules.opensAt),
  closesAt: optionalTime(rules.closesAt),
});

export function decodeMeeting({ addedCount, addedWeight, result, ...view }: MeetingView): Meeting {
  const status = MEETING_STATUSES[view.status];
  if (!status) throw new GuildhallError("NewerVersion", say("newerKind"));
  const { size, published, weightDecimals, totalWeight } = view.roll;
  return {
    ...view,
    status,
    rules: decodeRules(view.rules),
    members: {
      size: size + addedCount,
      published: published + addedCount,
      weightDecimals,
      totalWeight: totalWeight + addedWeight,
    },
    declared: result === "0x" ? undefined : result,
  };
}

/** The status at the chain's time `now`, which may be later than the block that the meeting was read at. */
export function meetingStatusAt({ status, frozen, rules }: Meeting, now: number): MeetingStatus {
  if (!frozen || (status !== "Draft" && status !== "Open")) return status;
  if (hasPassed(rules.closesAt, now)) return "Closed";
  return hasPassed(rules.opensAt, now) ? "Open" : status;
}

/** Whether the voting is over, and there is a result to count. */
export const hasClosed = ({ status }: Pick<Meeting, "status">): boolean => status === "Closed" || status === "Counted";
