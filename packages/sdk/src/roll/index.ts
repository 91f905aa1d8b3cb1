export type { RollAnswers, RollQuestion } from "./questions.ts";
export { type RollProblem, type RollReading, readRoll } from "./readRoll.ts";
