// Accounts that sign, and actions that they sign for someone else to send.
import { hashTypedData } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { typedAction } from "../../scripts/signing.ts";
import { CHAIN_ID, deployer, encode, enlist, send, viem } from "./chain.ts";
import { escrow, NEVER, stranger } from "./escrow.ts";
import { newPuppet } from "./mocks.ts";
import { newSafe } from "./safe.ts";

export const forwarder = await viem.getContractAt("Forwarder", await escrow.read.trustedForwarder());

export async function plainSigner() {
  const account = privateKeyToAccount(generatePrivateKey());
  await enlist(account.address);
  return account;
}

export async function safeSigner() {
  const safe = await newSafe();
  await enlist(safe.address);
  return { ...safe, signTypedData: (typed, owners = safe.owners) => safe.sign(hashTypedData(typed), owners) };
}

/** Its code knows no signatures until `behave` says otherwise. */
export async function delegatedSigner() {
  const account = await plainSigner();
  const wallet = await newPuppet();
  const authorization = await account.signAuthorization({ address: wallet.address, chainId: CHAIN_ID, nonce: 0 });
  await deployer.sendTransaction({ to: stranger, authorizationList: [authorization], gas: 500_000n });
  return { ...account, behave: (mode, details) => wallet.behave(mode, { ...details, as: account.address }) };
}

export const SIGNERS = { "a plain account": plainSigner, "a Safe": safeSigner, "an EIP-7702 account": delegatedSigner };

/** The arguments of `execute`. `forged` changes what is signed, and leaves what is submitted as it should be. */
export async function signAction(signer, contract, name, args, { forged = {}, ...changes } = {}) {
  const data = encode(contract, name, args);
  const action = { signer: signer.address, to: contract.address, data, nonce: 0n, expiry: NEVER, ...changes };
  const { chainId = CHAIN_ID, verifier = forwarder.address, ...fields } = forged;
  return [action, await signer.signTypedData(typedAction(chainId, verifier, { ...action, ...fields }))];
}

export const execute = (signed, options = {}) => send(stranger, forwarder, "execute", signed, options);
