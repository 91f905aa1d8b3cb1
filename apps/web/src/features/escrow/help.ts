import type { HelpTopic } from "../feature";
import { t } from "./help.words";

const say = t.message;

const topics: HelpTopic[] = [
  {
    id: "escrow",
    question: say("question.escrow"),
    answer: [say("escrow.held"), say("escrow.ways"), say("escrow.start")],
  },
  {
    id: "pay-link",
    question: say("question.payLink"),
    answer: [say("payLink.seller"), say("payLink.client"), say("payLink.check"), say("payLink.kept")],
  },
  {
    id: "pay-link-trouble",
    question: say("question.linkTrouble"),
    answer: [say("linkTrouble.safe"), say("linkTrouble.damaged"), say("linkTrouble.ended"), say("linkTrouble.site")],
  },
  {
    id: "arbitrator",
    question: say("question.arbitrator"),
    answer: [say("arbitrator.power"), say("arbitrator.when"), say("arbitrator.trust")],
  },
  {
    id: "deadline",
    question: say("question.deadline"),
    answer: [say("deadline.outcome"), say("deadline.dispute"), say("deadline.none")],
  },
  {
    id: "review",
    question: say("question.review"),
    answer: [say("review.deliver"), say("review.silence"), say("review.changes")],
  },
  { id: "change", question: say("question.change"), answer: [say("change.together"), say("change.alone")] },
  { id: "evidence", question: say("question.evidence"), answer: [say("evidence.files"), say("evidence.check")] },
  {
    id: "private",
    question: say("question.private"),
    answer: [say("private.what"), say("private.public"), say("private.link"), say("private.lost")],
  },
  { id: "credit", question: say("question.credit"), answer: [say("credit.cause"), say("credit.cure")] },
];

export const help = { title: say("title"), topics };
