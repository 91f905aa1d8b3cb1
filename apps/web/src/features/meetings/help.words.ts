import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.help", {
  title: "Meetings",
  "vote.question": "How do I vote in a meeting?",
  "vote.how":
    "Answer the questions on the meeting's page, check your answers, and approve them once in your wallet. You can leave any question blank.",
  "vote.public":
    "Unless the meeting is marked “Secret”, votes are public: anyone who knows your address can see how you voted.",
  "secret.question": "How secret is a secret vote?",
  "secret.how":
    "Your browser seals your paper before it leaves your device, and it is never opened by itself. Only the totals are opened, after the close. Rankings cannot be added up sealed, so they are shuffled first, until nobody can tell whose is whose.",
  "secret.tellers":
    "The key is shared among tellers. Each meeting says how many it takes to open the count, and that many could read every vote if they acted together. Fewer cannot.",
  "secret.not":
    "Who voted is public. A unanimous result shows how everyone voted, and very unequal numbers of votes can give some away. Someone who watches you vote sees your choice, and a voter could prove their vote to someone who presses them.",
  "secret.number":
    "You get a tracking number, which tells nothing of your choice. Keep it, and after the count enter it under “Find a paper”. Your marks are not kept on your device, so a reload before you vote clears them.",
  "tellers.question": "What does a teller do?",
  "tellers.key":
    "Before the voting opens, each teller opens their link, saves one file, and leaves the page open until all the tellers have done so. Together, their files are the key to the count.",
  "tellers.count":
    "After the close, they come back with the file and press “Open the count”. With rankings, they leave the page open until enough other tellers have come too.",
  "tellers.lost":
    "Until the voting opens, the chair can replace a teller or start the key again. After that nobody can, and no file can be made again. Two of three tellers are enough if the meeting says so, but with fewer files than it needs, the votes can never be counted.",
  "tellers.care":
    "Give your file to nobody, not even the chair. The chair made your link, so tell the other tellers once you have made your part of the key yourself.",
  "secretCheck.question": "What is checked in a secret count?",
  "secretCheck.what":
    "Every paper and each teller's step carry a mathematical proof. Your browser checks them all: that the tellers made the key together, that no paper is a copy or holds too many votes, that the shuffles changed no ranking, and that the totals come from just these papers.",
  "secretCheck.fails":
    "A paper that fails is spoiled, and a teller's step that fails is left out. The minutes name both. Neither can change the other votes.",
  "secretCheck.other":
    "The method is the published Belenios protocol. This implementation of it has not been audited. From the minutes you can save an archive, which Belenios's own program checks independently.",
  "links.question": "How do voting links work?",
  "links.what":
    "Each member who has no wallet gets a link of their own, by e-mail or on paper. It opens their ballot paper on any phone, and costs them nothing. It serves that one meeting.",
  "links.trust":
    "Whoever has a link can vote with it, and that includes the chair, who made it. So a member who opens their link sees whether a vote was already cast with it, and can replace that vote until the close.",
  "links.lost":
    "If a member loses their link, the chair copies it from the list of members on the meeting's page. On another device, the chair first adds the file of links there.",
  "proxy.question": "What is a proxy?",
  "proxy.what":
    "Someone you appoint to vote for you, if the meeting's rules allow it. They vote as they see fit, so tell them your wishes.",
  "proxy.own":
    "If you vote yourself, your own vote counts instead. You can revoke your proxy until the close, which also withdraws any vote that they cast for you.",
  "motion.question": "When is a motion carried?",
  "motion.share":
    "Each motion says what it needs, such as two thirds of the votes for and against. Of 16 such votes that is 11, so 9 to 7 is lost. Abstentions count only if the share is of those taking part, or of all the members.",
  "motion.quorum":
    "The quorum is how many must take part for the meeting to decide anything. A blank paper takes part, and so does a vote by proxy.",
  "seats.question": "How are several seats filled?",
  "seats.approval": "By ticks: each member ticks up to a set number of candidates, and those with the most ticks win.",
  "seats.ranked":
    "By ranking: a candidate who reaches the quota is elected, and their spare votes move to the voters' next choices. So do the votes of whoever is last. A minority that is large enough gets a seat. The Scottish rules can be followed by hand, and Meek's method is more exact.",
  "seats.lot":
    "If candidates are level and the rules cannot part them, a lot decides. It is drawn from a number that nobody knew before the close, and the result says so.",
  "names.question": "Where are the members' names kept?",
  "names.where":
    "Only in the browser in which the chair added the list. To use them on another device, save the members' list from the meeting's page, and add that file there.",
  "check.question": "How can I check a result?",
  "check.how":
    "Your own browser reads every paper and counts it each time you open a closed meeting. If the chair has declared anything else, the page says so.",
  "check.save":
    "Save the minutes from their page. That file holds every paper, and can be counted again years later with no network.",
});
