export {
  decidesByMedian,
  getCaseBallotId,
  getCaseVotes,
  getJury,
  getJuryName,
  type Jury,
  type JuryAddress,
  type JuryNameQuery,
  listJuries,
  sitsOn,
} from "./jury.ts";
export { JURY_SIZE, juryThresholds, type NewJury, type NewJuryInput, newJuryAddress, planNewJury } from "./newJury.ts";
