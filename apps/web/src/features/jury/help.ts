import { t } from "./help.words";

const say = t.message;

export const help = {
  title: say("title"),
  topics: [{ id: "jury", question: say("question"), answer: [say("votes"), say("silence"), say("names")] }],
};
