import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.setup", {
  questionCount: "A paper has 1 to {most, number} questions. Add or remove some.",
  optionCount: "This question needs {least, number} to {most, number} options. Add or remove some.",
  repeat: "Two options are the same. Reword or remove one.",
  seats: "Use a whole number of seats, from 1 to {most, number}.",
  marks: "Use a whole number, from 1 to {most, number}.",
  tooLong: "The paper is too long to publish. Shorten its texts, or link to the longer ones.",
  weight: "Write the quorum as a plain number, such as 40.",
  time: "Choose a time before the year 2105.",
  opensInPast: "The opening time has already passed. Choose a later one, or open the voting at once.",
  nothingToExtend: "Only a closing time can be extended. Set one, or leave this power out.",
});
