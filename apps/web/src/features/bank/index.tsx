"use client";

export { BankList } from "./BankList";
export { BankName, bankPath } from "./BankName";
export { BankPage } from "./BankPage";
export { NewBank } from "./NewBank";
