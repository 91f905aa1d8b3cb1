import type { HelpTopic } from "@/features/feature";
import { t } from "./help.words";

const say = t.message;

const topics: HelpTopic[] = [
  { id: "meeting-vote", question: say("vote.question"), answer: [say("vote.how"), say("vote.public")] },
  {
    id: "voting-links",
    question: say("links.question"),
    answer: [say("links.what"), say("links.trust"), say("links.lost")],
  },
  {
    id: "meeting-secret",
    question: say("secret.question"),
    answer: [say("secret.how"), say("secret.tellers"), say("secret.not"), say("secret.number")],
  },
  {
    id: "meeting-tellers",
    question: say("tellers.question"),
    answer: [say("tellers.key"), say("tellers.count"), say("tellers.lost"), say("tellers.care")],
  },
  { id: "meeting-proxy", question: say("proxy.question"), answer: [say("proxy.what"), say("proxy.own")] },
  { id: "meeting-motion", question: say("motion.question"), answer: [say("motion.share"), say("motion.quorum")] },
  {
    id: "meeting-seats",
    question: say("seats.question"),
    answer: [say("seats.approval"), say("seats.ranked"), say("seats.lot")],
  },
  { id: "meeting-names", question: say("names.question"), answer: [say("names.where")] },
  { id: "meeting-check", question: say("check.question"), answer: [say("check.how"), say("check.save")] },
  {
    id: "meeting-secret-check",
    question: say("secretCheck.question"),
    answer: [say("secretCheck.what"), say("secretCheck.fails"), say("secretCheck.other")],
  },
];

export const help = { title: say("title"), topics };
