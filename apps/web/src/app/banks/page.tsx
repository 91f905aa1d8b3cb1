export { BankList as default } from "@/features/bank";

export const metadata = { title: "Banks" };
