export { BankPage as default } from "@/features/bank/BankPage";
