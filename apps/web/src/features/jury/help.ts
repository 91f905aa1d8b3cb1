import { t } from "./help.words";

const say = t.message;

export const help = {
  title: say("title"),
  topics: [
    { id: "jury", question: say("question"), answer: [say("votes"), say("example"), say("earlier"), say("names")] },
    { id: "jury-late", question: say("late.question"), answer: [say("late.settle"), say("late.silence")] },
    {
      id: "jury-seat",
      question: say("seat.question"),
      answer: [say("seat.answer"), say("seat.work"), say("seat.fee")],
    },
  ],
};
