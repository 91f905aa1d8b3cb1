export { BankName } from "./BankName";
