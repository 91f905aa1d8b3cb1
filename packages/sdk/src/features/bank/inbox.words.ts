import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.inbox", { unnamed: "Bank {address}" });
