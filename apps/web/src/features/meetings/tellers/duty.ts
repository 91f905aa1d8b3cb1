// What a teller's tab keeps over a reload. No other tab can read it.
import type { Hall } from "@guildhall/sdk";
import type { TellerStep } from "@guildhall/sdk/meetings";
import { useEffect, useReducer } from "react";
import { type Address, type Hex, isHex } from "viem";
import { deploymentKey } from "@/storage/browserStore";
import { type Format, readStored, writeStored } from "@/storage/storedValue";
import { t } from "./words";

/** A step that is under way. */
export interface Duty {
  stage: TellerStep["stage"];
  /** The bytes of the teller's file, and so their secret. */
  file: Hex;
  /** Whether the teller has said to go ahead. */
  isStarted: boolean;
}

export interface Kept {
  duty?: Duty | undefined;
  /** A hash that tells the file which was last saved from this tab, until it is chosen again. */
  saved?: Hex | undefined;
  /** What the file that the key was begun with is called, since its keeper may have saved more than one. */
  name?: string | undefined;
}

const FORMAT: Format<Kept> = {
  what: t.message("whatKept"),
  version: 1,
  empty: {},
  isValid: (value) => {
    const { duty } = Object(value);
    return value instanceof Object && (!duty || isHex(duty.file));
  },
};

function read(key: string): Kept {
  try {
    return readStored(sessionStorage.getItem(key), FORMAT);
  } catch {
    return {};
  }
}

function write(key: string, kept: Kept): void {
  try {
    if (kept.duty || kept.saved || kept.name) sessionStorage.setItem(key, writeStored(kept, FORMAT));
    else sessionStorage.removeItem(key);
  } catch {
    // Where storage is forbidden, a reload asks for the file again.
  }
}

/** A reload runs no clean-up, so the secret outlasts it. Going to another of the app's pages erases it. */
export function useKept(hall: Hall, meeting: bigint, account: Address) {
  const key = `guildhall:${deploymentKey(hall, `teller ${meeting} ${account}`)}`;
  const [kept, keep] = useReducer((before: Kept, change: Kept) => ({ ...before, ...change }), key, read);
  useEffect(() => {
    write(key, kept);
    return () => write(key, { ...kept, duty: undefined });
  }, [key, kept]);
  return [kept, keep] as const;
}
