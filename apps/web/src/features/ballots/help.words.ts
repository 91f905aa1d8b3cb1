import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.help", {
  title: "Ballots",
  "vote.question": "How do I vote?",
  "vote.how":
    "Open the ballot, mark the paper and press Vote. Your wallet shows that you are on the roll, which is the chair's list of voters, and asks you to confirm.",
  "vote.done":
    "The page says “Your vote is counted” once it is. Until you send it, your marks stay on this device and count for nothing.",
  "public.question": "Who can see my vote?",
  "public.who":
    "Anyone can see how each address voted, even while the voting is open, and for good. Your name is not published, but whoever knows your address can tell how you voted.",
  "public.why": "That is what lets anyone recount a ballot. Do not use one for a vote that has to be secret.",
  "free.question": "Does voting cost anything?",
  "free.fee": "Sending a vote yourself costs a network fee, which you see before you confirm.",
  "free.relay":
    "Where you see “Vote for free”, you only sign, and this site sends the vote and pays. It cannot alter your vote, but it could delay or lose it, so wait for “Your vote is counted”. You can always send the vote yourself.",
  "chair.question": "What can the chair do?",
  "chair.who":
    "The chair is whoever started the ballot. Anyone can start one under any title, so check the chair's address with someone you trust.",
  "chair.powers":
    "The chair writes the options, the rules and the list of voters, and can change none of them once the voting opens. The chair cannot alter or remove a vote, and can cancel only before the first one.",
  "chair.closing":
    "Where a ballot has no closing time, the chair sees the running count and picks the moment to close it.",
  "quorum.question": "What is a quorum?",
  "quorum.what":
    "It is the least turnout for a ballot to have a winner. Abstaining counts toward it, and staying away does not.",
  "quorum.weight":
    "Where some votes weigh more than others, such as by shares held, the turnout and the quorum are counted by weight.",
  "runoff.question": "How is a ranked vote counted?",
  "runoff.how":
    "Your vote goes to your first choice. If nobody has more than half, the last-placed option drops out, and each of its votes moves to that voter's next choice. This repeats until one has more than half of the votes still in play.",
  "runoff.later":
    "A later choice never harms an earlier one. If all of your choices drop out, your vote plays no further part.",
  "recount.question": "How does a recount work?",
  "recount.how":
    "Your device reads the list of voters and every vote, counts them by the ballot's rules, and compares that with the official count. It is free, and changes nothing.",
  "recount.save":
    "You can then read the votes, or save them: CSV opens in a spreadsheet, and BLT in programs that count elections.",
});
