export type { Guest } from "./guests.ts";
export { parseEmail } from "./parseEmail.ts";
export type { RollProblem } from "./problems.ts";
export type { RollAnswers, RollOffer, RollOptions, RollQuestion } from "./questions.ts";
export { type PeopleReading, type Person, readPeople } from "./readPeople.ts";
export { type RollReading, type RollReport, readRoll } from "./readRoll.ts";
