"use client";

export { BankList } from "./BankList";
export { BankName } from "./BankName";
export { BankPage } from "./BankPage";
export { NewBank } from "./NewBank";
