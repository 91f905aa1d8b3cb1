import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.editions", {
  olderAgreement:
    "This agreement was made in the first edition of the escrow, which cannot do that. It can still be paid, settled or disputed.",
  olderSite:
    "This site has only the first edition of the escrow, which cannot do that. Ask whoever runs it to upgrade.",
});
