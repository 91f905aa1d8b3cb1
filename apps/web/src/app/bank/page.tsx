export { BankPage as default } from "@/features/bank/BankPage";

export const metadata = { title: "Bank" };
