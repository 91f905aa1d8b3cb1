import type { Keyring } from "@guildhall/sdk";
import { browserStore } from "./browserStore";
import { t } from "./words";

/** The keys of private agreements, by commitment. None is ever dropped: this may be the only copy. */
export const keyStore = () =>
  browserStore<Record<string, string>>("keys", {
    what: t.message("keys"),
    version: 1,
    empty: {},
    isValid: (value) => value instanceof Object && Object.values(value).every((key) => typeof key === "string"),
  });

export const keyring: Keyring = { get: (commitment) => keyStore().get()[commitment] };
