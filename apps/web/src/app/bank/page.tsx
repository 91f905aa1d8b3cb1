export { BankPage as default } from "@/features/bank";

export const metadata = { title: "Bank" };
