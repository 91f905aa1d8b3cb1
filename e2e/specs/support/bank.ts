import { listBanks } from "@guildhall/sdk";

export const firstBank = async (chain) => (await listBanks(chain.hall))[0].address;
export const bankPath = (address) => `/bank/?address=${address}`;
export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const balance = (page) => page.getByTestId("balance");

export const destructionFold = (page) => page.getByText("Close this bank for good");

/** Opens one of a bank's forms, fills it in by label, and asks for the review. */
export async function submit(page, action, fields) {
  await button(page, action).click();
  const form = page.getByRole("dialog", { name: action });
  for (const [label, text] of Object.entries(fields)) await form.getByLabel(label).fill(text);
  await button(form, "Review").click();
}

/** What an account gains on chain from one transaction, leaving aside any network fee that it pays. */
export async function gainOf(chain, account, transact) {
  const before = await chain.balanceOf(account);
  await transact();
  const [hash] = (await chain.rpc("eth_getBlockByNumber", "latest", false)).transactions;
  const { from, gasUsed, effectiveGasPrice } = await chain.rpc("eth_getTransactionReceipt", hash);
  const fee = from === account.toLowerCase() ? BigInt(gasUsed) * BigInt(effectiveGasPrice) : 0n;
  return (await chain.balanceOf(account)) - before + fee;
}
