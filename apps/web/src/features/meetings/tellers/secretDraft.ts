// A meeting's secrecy as the chair's form holds it.
import { explainError, GuildhallError, type Hall, resolveAccount, sameAddress } from "@guildhall/sdk";
import {
  checkSecrecy,
  type Invitee,
  newLinkKey,
  newSalt,
  parseLinkKey,
  type Secrecy,
  suggestedThreshold,
} from "@guildhall/sdk/meetings";
import type { Address, Hex } from "viem";

export interface TellerDraft {
  name: string;
  email: string;
  /** As typed. Left empty, they get a link. */
  wallet: string;
  /** The key of that link. It is empty where the site has no relay, without which a link can send nothing. */
  code: string;
  /** The address of a teller who is carried over from a published meeting. */
  seated: Address | "";
}

export interface SecretDraft {
  isOn: boolean;
  tellers: TellerDraft[];
  threshold: string;
  /** Kept with the draft, so that correcting it does not start the key again. */
  salt: Hex;
  /** That of the meeting which this one was started from, if its key was made. */
  earlier: Secrecy | null;
  key: "new" | "same";
}

export const NOT_SECRET: SecretDraft = {
  isOn: false,
  tellers: [],
  threshold: "",
  salt: "0x",
  earlier: null,
  key: "new",
};

const NOBODY: TellerDraft = { name: "", email: "", wallet: "", code: "", seated: "" };
const USUAL_TELLERS = 3;

export const newTeller = ({ config }: Hall): TellerDraft => ({
  ...NOBODY,
  code: config.relayUrl ? newLinkKey().code : "",
});

export const newSecretDraft = (hall: Hall): SecretDraft => ({
  ...NOT_SECRET,
  isOn: true,
  tellers: Array.from({ length: USUAL_TELLERS }, () => newTeller(hall)),
  threshold: `${suggestedThreshold(USUAL_TELLERS)}`,
  salt: newSalt(),
});

/** A published meeting's tellers, to be corrected. */
export function draftOfSecrecy(secret: Secrecy | undefined): SecretDraft {
  if (!secret) return NOT_SECRET;
  const tellers = secret.tellers.map((seated) => ({ ...NOBODY, seated }));
  return { ...NOT_SECRET, isOn: true, tellers, threshold: `${secret.threshold}`, salt: secret.salt };
}

/** The same tellers for a new meeting, with the names and links that this browser has for them. */
export function copyOfSecrecy(secret: Secrecy | undefined, known: readonly Invitee[], hasKey: boolean): SecretDraft {
  if (!secret) return NOT_SECRET;
  const tellers = secret.tellers.map((seated) => {
    const invitee = known.find(({ role, address }) => role === "teller" && sameAddress(address, seated));
    return { ...NOBODY, seated, name: invitee?.name ?? "", email: invitee?.email ?? "", code: invitee?.code ?? "" };
  });
  return { ...draftOfSecrecy(secret), tellers, salt: newSalt(), earlier: hasKey ? secret : null };
}

export const getsLink = ({ seated, wallet, code }: TellerDraft): boolean => !seated && !wallet.trim() && code !== "";

export async function addressOf(hall: Hall, teller: TellerDraft): Promise<Address> {
  if (teller.seated) return teller.seated;
  return getsLink(teller) ? parseLinkKey(teller.code).address : resolveAccount(hall, { text: teller.wallet });
}

/** What the SDK takes. A refusal names the form's own field. */
export async function secrecyOfDraft(hall: Hall, draft: SecretDraft): Promise<Secrecy | undefined> {
  if (!draft.isOn) return undefined;
  if (draft.earlier && draft.key === "same") return draft.earlier;
  const tellers = await Promise.all(draft.tellers.map((teller) => addressOf(hall, teller)));
  try {
    return checkSecrecy({ tellers, threshold: Number(draft.threshold), salt: draft.salt });
  } catch (error) {
    const { code, messages, field } = explainError(error);
    throw new GuildhallError(code, messages, { field: field?.replace(/\d$/, "$&.wallet") });
  }
}
