import type { HelpTopic } from "@/features/feature";
import { t } from "./help.words";

const say = t.message;

/** What a chair asks while writing a ballot. */
export const DRAFTING_TOPICS: HelpTopic[] = [
  {
    id: "voter-list",
    question: say("list.question"),
    answer: [say("list.what"), say("list.weights"), say("list.problems"), say("list.private"), say("list.later")],
  },
  {
    id: "choosing-a-method",
    question: say("method.question"),
    answer: [say("method.single"), say("method.approval"), say("method.ranked")],
  },
];
