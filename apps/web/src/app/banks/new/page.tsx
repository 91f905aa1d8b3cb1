export { NewBank as default } from "@/features/bank";

export const metadata = { title: "Open a bank" };
