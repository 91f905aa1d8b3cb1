import { defineWords } from "../words/defineWords.ts";

/** What is said of a list of people, who may have no wallets. */
export const say = defineWords("roll.people", {
  nobody: "This list has nobody in it. Give each person a row, with their name or their e-mail address.",
  "emails.ask": "More than one column holds e-mail addresses. Which has the members' own?",
  "line.unclear":
    "This line could be a title or a member. Remove it, or put a heading such as “Name, E-mail” above the first member.",
  "line.nobody": "This row has no name, e-mail address or wallet.",
  duplicate: "{who} is a duplicate: they are already on line {line}.",
  sameName: "Line {line} has the same name. If they are one person, remove a row, or they will vote twice.",
  sameEmail: "Line {line} has the same e-mail address, so whoever reads it gets both links.",
  "email.invalid": "“{text}” is not an e-mail address.",
  "email.unusable": "{why} Correct it, or give this member their link in a letter.",
  "email.missing": "{who} has no e-mail address, and will need a letter.",
  "email.several": "This row has more than one e-mail address. Only {email} will be used.",
  "note.links":
    "{count, plural, one {# member has} other {# members have}} no wallet, and will get a personal voting link.",
});
