export { NewBank as default } from "@/features/bank/NewBank";

export const metadata = { title: "Open a bank" };
