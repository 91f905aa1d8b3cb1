// What the shell knows of the person at the screen. It is handed down, so that `ui` needs no wallet and no chain.
import { createContext } from "react";
import type { Address } from "viem";

export interface Reader {
  account: Address | undefined;
  contacts: readonly { address: Address; name: string }[];
}

export const ReaderContext = createContext<Reader>({ account: undefined, contacts: [] });

/** The chain's time, once it is known. */
export const NowContext = createContext<number | undefined>(undefined);

/** True within a link or a button, which can hold no control of its own. */
export const WithinControl = createContext(false);
