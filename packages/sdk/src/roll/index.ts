export type { RollAnswers, RollOffer, RollOptions, RollQuestion } from "./questions.ts";
export { type RollProblem, type RollReading, type RollReport, readRoll } from "./readRoll.ts";
