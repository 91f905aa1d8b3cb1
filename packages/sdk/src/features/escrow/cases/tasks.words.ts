import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.caseTasks", {
  settle: "Settle the case on the jury's votes",
  settleFrom: "From {time}, settle the case on the jury's votes",
  partyLoses:
    "With no verdict by the deadline the stakes go back, and you get {amount} less than these votes give you.",
  jurorLoses: "With no verdict by the deadline the stakes go back, and you miss a fee of {amount}.",
  seat: "Say whether you serve on the jury",
  seatUnknown: "The parties cannot tell whether you would vote.",
});
