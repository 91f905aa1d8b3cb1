import type { HelpTopic } from "../feature";
import { t } from "./help.words";

const say = t.message;

export const title = say("title");

export const topics: HelpTopic[] = [
  { id: "bank", question: say("basics.question"), answer: [say("basics.what"), say("basics.moves")] },
  {
    id: "bank-destroyed",
    question: say("destroyed.question"),
    answer: [say("destroyed.owner"), say("destroyed.claims"), say("destroyed.none"), say("destroyed.others")],
  },
  { id: "bank-names", question: say("names.question"), answer: [say("names.anyone"), say("names.check")] },
];
