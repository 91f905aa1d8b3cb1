export { BankList as default } from "@/features/bank/BankList";
