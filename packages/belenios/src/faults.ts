/** What any reader of bytes may find. */
type EncodingCode = "wrong-length" | "scalar-too-large" | "outside-group";

export type PaperFaultCode =
  | EncodingCode
  | "voter-proof"
  | "signature"
  | "choice-proof"
  | "overall-proof"
  | "blank-proof"
  | "ranking-proof"
  | "repeated-credential";

export type CeremonyFaultCode =
  | EncodingCode
  | "certificate"
  | "broken-commitment"
  | "polynomial-signature"
  | "certificates-signature"
  | "verification-key"
  | "key-proof"
  | "trivial-key";

export type ShuffleFaultCode = EncodingCode | "shuffle-proof";
export type ShareFaultCode = EncodingCode | "decryption-proof" | "factors-proof";

export type ArchiveFaultCode =
  | Exclude<PaperFaultCode | CeremonyFaultCode | ShuffleFaultCode | ShareFaultCode, OursAlone>
  | "too-large"
  | "not-an-archive"
  | "damaged-archive"
  | "file-hash"
  | "missing-file"
  | "malformed"
  | "broken-chain"
  | "event-order"
  | "unfinished"
  | "unsupported-version"
  | "unsupported-group"
  | "unsupported-question"
  | "bad-question"
  | "election-key"
  | "other-election"
  | "unknown-credential"
  | "repeated-ballot"
  | "weighted-ranking"
  | "encrypted-tally"
  | "unknown-teller"
  | "too-few-shares"
  | "false-result";

/** Checks of what travels beside Belenios's messages and has no place in an archive. */
type OursAlone = "voter-proof" | "broken-commitment" | "factors-proof";

/** What the caller, and not a voter or another teller, got wrong. */
type MisuseCode =
  "bad-election" | "bad-choice" | "bad-ceremony" | "bad-weight" | "wrong-secret" | "too-early" | "too-heavy";

export type FaultCode = ArchiveFaultCode | OursAlone | MisuseCode | "false-share";

/** Where a fault lies. Every number counts from 0. */
export interface Place {
  question?: number;
  seat?: number;
  ballot?: number;
  shuffle?: number;
  /** The part of an archive, or the name of what is not supported. It may be a stranger's text. */
  detail?: string;
}

/** A fault as plain data. */
export interface Fault<Code extends FaultCode = FaultCode> extends Place {
  code: Code;
}

export type PaperFault = Fault<PaperFaultCode>;
export type ShuffleFault = Fault<ShuffleFaultCode>;
export type ShareFault = Fault<ShareFaultCode>;
export type ArchiveFault = Fault<ArchiveFaultCode>;

/** A fault that is thrown. */
export class BeleniosError extends Error {
  override readonly name = "BeleniosError";
  readonly code: FaultCode;
  readonly seat: number | undefined;
  /** The same as plain data, which can be posted from a worker. */
  readonly fault: Fault;

  constructor(fault: Fault) {
    const { code, ...place } = fault;
    super([code, ...Object.entries(place).map(([name, value]) => `${name} ${value}`)].join(", "));
    this.code = code;
    this.seat = fault.seat;
    this.fault = fault;
  }
}

/** Checks are written as calls of this, which lets test/mutate.ts take each one out in turn. */
export function demand(holds: unknown, code: FaultCode, place: Place = {}): asserts holds {
  if (!holds) throw new BeleniosError({ code, ...place });
}

/** Runs `work`, and adds to any fault of it where it lies. */
export function at<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof BeleniosError ? new BeleniosError({ ...place, ...error.fault }) : error;
  }
}

/** A thrown fault as data. Anything else is a bug or a lack of memory, and must never pass for a spoiled paper. */
export function asFault<Code extends FaultCode>(error: unknown): Fault<Code> {
  if (error instanceof BeleniosError) return error.fault as Fault<Code>;
  throw error;
}

export function faultOf<Code extends FaultCode>(check: () => unknown): Fault<Code> | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    return asFault(error);
  }
}
