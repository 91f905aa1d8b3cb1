import { etherOf } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import type { InboxSource, PendingTitle, Sum } from "../../inbox/source.ts";
import { shortAddress } from "../../values/address.ts";
import { asText } from "../../words/message.ts";
import { type Bank, getBankName, listBanks } from "./bank.ts";
import { say } from "./inbox.words.ts";
import { tasksInBank } from "./tasks.ts";

export const titleOf = (hall: Hall, bank: Bank): PendingTitle => ({
  standIn: say("unnamed", { address: asText(shortAddress(bank.address)) }),
  key: ["bank", bank.address, bank.openedBlock],
  read: () => getBankName(hall, { bank }),
});

/** The banks' part of `getTasks` and `getMoney`, for an app that shows each part as it comes. */
export const bankInbox: InboxSource<never> = {
  async read(hall, { account, now }) {
    const banks = await listBanks(hall, { account });
    const time = await now();
    const asset = etherOf(hall.config);
    return {
      entries: banks.flatMap((bank) =>
        tasksInBank(hall, bank, time).map((task) => ({ ...task, title: titleOf(hall, bank) })),
      ),
      money: banks
        .filter(({ status }) => status !== "Swept")
        .map(({ balance }): Sum => ({ place: "held", asset, amount: balance })),
    };
  },
};
