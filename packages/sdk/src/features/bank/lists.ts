import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readTitle } from "../../inbox/title.ts";
import type { ListedRecord, RecordLister } from "../../lists/listRecords.ts";
import { type Bank, type BankStatus, isInvolvedIn, listBanks } from "./bank.ts";
import { asEther } from "./ether.ts";
import { titleOf } from "./inbox.ts";
import { say } from "./lists.words.ts";

async function describe(hall: Hall, bank: Bank): Promise<ListedRecord> {
  const { address, status, owner, claimDays, claimsEndAt, holdings } = bank;
  const title = await readTitle(titleOf(hall, bank));
  const balance = bank.account && bank.balance;
  const all = { holdings: asEther(hall, holdings) };
  return {
    facts: { address, title, status, owner, claimDays, claimsEndAt, holdings, balance },
    summary: balance === undefined ? say("holds", all) : say("balance", { ...all, balance: asEther(hall, balance) }),
  };
}

export const listed: RecordLister<BankStatus> = {
  async list(hall, { account, status }) {
    const banks = await listBanks(hall, { account });
    const matching = banks.filter((bank) => (!account || isInvolvedIn(bank)) && (!status || bank.status === status));
    return inParallel(matching.reverse(), (bank) => describe(hall, bank));
  },
};
