import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.rows", {
  title: "Title",
  numbered: "Agreement {id}",
  private: "Private agreement {id}",
  hide: "Hide",
  show: "Show",
  hideLabel: "Hide the invitation to agreement {id}",
  showLabel: "Show the invitation to agreement {id}",
  hiddenStore: "The list of hidden invitations",
  indexStore: "The list of your agreements",
});
