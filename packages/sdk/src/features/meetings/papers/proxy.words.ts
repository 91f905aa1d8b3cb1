import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.signedProxy", {
  onItsWay: "The change is on its way",
  submit: "Submit a signed change of proxy",
  submitEffect: "You pay the network fee, and the change is made in the name of whoever signed it.",
  submitted: "The change is made",
  wrongField: "“{field}” is missing from this signed change of proxy, or is not as it should be.",
});
