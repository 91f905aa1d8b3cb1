export { BankList as default } from "@/features/bank/BankList";

export const metadata = { title: "Banks" };
