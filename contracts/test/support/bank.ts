import { deploy, newAccounts, send, viem } from "./chain.ts";

export const bankFactory = await deploy("BankFactory");
export const [owner, alice, bruno, passerby] = await newAccounts(4);

export async function newBank({ claimDays = 30, ownedBy = owner } = {}) {
  const opened = await send(passerby, bankFactory, "newBank", ["Club funds", ownedBy, claimDays]);
  const { bank: address } = opened.event("BankOpened");
  const contract = await viem.getContractAt("Bank", address);

  return {
    ...contract,
    address,
    opened,
    call: (from, name, ...args) => send(from, contract, name, args),
    deposit: (from, value) => send(from, contract, "deposit", [], { value }),
    balances: (...accounts) => Promise.all(accounts.map((account) => contract.read.balanceOf([account]))),
  };
}

/** A bank in which the owner has 5, Alice 100 and Bruno 20. */
export async function fundedBank({ ownedBy = owner, ...settings } = {}) {
  const bank = await newBank({ ownedBy, ...settings });
  await bank.deposit(ownedBy, 5n);
  await bank.deposit(alice, 100n);
  await bank.deposit(bruno, 20n);
  return bank;
}

export async function destroyedBank(settings = {}) {
  const bank = await fundedBank(settings);
  const { claimsEndAt } = (await bank.call(settings.ownedBy ?? owner, "destroy")).event("Destroyed");
  return { ...bank, claimsEndAt: Number(claimsEndAt) };
}
