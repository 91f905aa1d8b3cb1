export { BankName } from "./BankName";
export { bankPath } from "./paths";
