// The relay queues, batches, pays and retries without knowing what it carries. All that it must know is here.
import type { ErrorCode, GuildhallError, Hall, Step } from "@guildhall/sdk";
import type { Hono } from "hono";
import type { Address, TransactionReceipt } from "viem";
import type { View } from "./chain/chainWatch.ts";

/** A signed message as it was posted: well formed, and nothing more. */
export interface Message {
  /** Messages of a kind that can repeat or replace each other, as one voter's on one ballot, share a thread. */
  thread: string;
  /** A time that its signer has seen the chain reach. */
  signedAt: number;
}

/** Whose allowance of gas a message is taken from. */
export interface Charge {
  allowance: string;
  /** The chain's time. */
  at: number;
  /** Whether the allowance's owner asked for it. */
  isSigned: boolean;
}

/** What carrying a message takes. */
export interface Load {
  /** Only messages of one kind and one group share a transaction. */
  group: string;
  /** The chain time by which it must be mined. */
  closesAt: number;
  /** Its share of a transaction, in hundredths. */
  room: number;
  /** The most gas that it can use. The relay accepts no more than its account can cover. */
  gas: bigint;
  /** The part of that gas which an estimate may not show. */
  spareGas: bigint;
  /** For a kind whose cost no roll bounds. */
  charge?: Charge;
}

/** A message that the relay would pay for. */
export interface Parcel extends Message, Load {}

/** A parcel in the queue. */
export interface Entry<Held extends Parcel = Parcel> {
  readonly number: number;
  readonly kind: Kind;
  readonly parcel: Held;
  /** "counted" or an error code. One that is waiting has none. */
  outcome?: string | undefined;
}

export const isLive = ({ outcome }: Entry): boolean => outcome === undefined || outcome === "counted";

export interface Proposal<Held extends Parcel> {
  parcel: Held;
  /** Throws if the thread so far rules the parcel out. @returns The entry that already says the same, if any. */
  compare(thread: readonly Entry<Held>[]): Entry<Held> | undefined;
}

/** Why a mined transaction left a message out. Unless that is final, it is sent again. */
interface Skip {
  position: number;
  code: string;
  isFinal: boolean;
}

/** What a kind's own routes can ask of the relay. Each answer is a response's JSON. */
export interface Desk {
  /** The status of a thread's latest message. */
  statusOf(thread: string): object;
  /** Whether such a load would be accepted now, and until when. `find` throws to say no. */
  offer(find: (view: View) => Promise<Load>): Promise<object>;
}

/** One kind of signed message. Its methods refuse by throwing a `GuildhallError`. */
export interface Kind<Posted extends Message = Message, Held extends Parcel = Parcel> {
  /** A plural. Messages go to `POST /v1/<name>`. The queue's file stores it too, so it can never change. */
  name: string;
  /** One message, in the operator's log. */
  noun: string;
  /** Refusals that a good message can get from a node that is behind. */
  earlyFaults: readonly ErrorCode[];
  /** Refusals of a batch that hold for its whole group. */
  groupFaults: readonly ErrorCode[];
  /** The most bytes in a body. The default is 20 KB. */
  bodyLimit?: number;
  /** Whether a transaction that reverts ends its messages. Otherwise they get three. */
  isPaidForOnce?: boolean;
  /** Words a refusal for this kind. The usual words speak of votes. */
  explain?(error: unknown): GuildhallError;

  /** Reads JSON that anyone may have sent. */
  parse(json: unknown): Posted;
  /** Whether this is a held message sent again, which is answered without asking the chain. */
  isCopy(message: Posted, held: Held): boolean;
  /** Refuses what the operator does not sponsor. */
  propose(view: View, message: Posted): Promise<Proposal<Held>>;
  /** Asks the contract whether it would act on this message now. */
  check(view: View, parcel: Held): Promise<void>;

  /** The one call that delivers these parcels of a group, in their order. A kind that gives `gas` has tried the call with it. */
  callFor(view: View, from: Address, parcels: Held[]): Promise<Pick<Step, "to" | "data" | "minGas"> & { gas?: bigint }>;
  skippedIn(hall: Hall, receipt: TransactionReceipt): Skip[];

  /** The fields of its line in the queue's file, beside `type`, `number` and `kind`. */
  toRecord(parcel: Held): object;
  /** Throws if the line is damaged. */
  fromRecord(record: unknown): Held;
  /** What anyone who asks after it is told, beside its status. */
  summarize(parcel: Held): object;
  /** Names it in the operator's log. */
  describe(parcel: Held): string;
  /** Its `GET` routes, which go under `/v1`. */
  routes(desk: Desk): Hono;
}
