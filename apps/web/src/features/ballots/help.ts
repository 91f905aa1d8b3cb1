import type { HelpTopic } from "@/features/feature";
import { DRAFTING_TOPICS } from "./draft/help";
import { t } from "./help.words";

const say = t.message;

const topics: HelpTopic[] = [
  { id: "ballot-vote", question: say("vote.question"), answer: [say("vote.how"), say("vote.done")] },
  { id: "ballot-public", question: say("public.question"), answer: [say("public.who"), say("public.why")] },
  { id: "ballot-free", question: say("free.question"), answer: [say("free.fee"), say("free.relay")] },
  {
    id: "ballot-chair",
    question: say("chair.question"),
    answer: [say("chair.who"), say("chair.powers"), say("chair.closing")],
  },
  { id: "ballot-quorum", question: say("quorum.question"), answer: [say("quorum.what"), say("quorum.weight")] },
  { id: "ballot-runoff", question: say("runoff.question"), answer: [say("runoff.how"), say("runoff.later")] },
  { id: "ballot-recount", question: say("recount.question"), answer: [say("recount.how"), say("recount.save")] },
];

export const help = { title: say("title"), topics: [...topics, ...DRAFTING_TOPICS] };
