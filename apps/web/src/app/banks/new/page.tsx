export { NewBank as default } from "@/features/bank/NewBank";
