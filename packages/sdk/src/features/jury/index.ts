export { getJury, getJuryName, type Jury, listJuries, sitsOn } from "./jury.ts";
export { JURY_SIZE, juryThresholds, type NewJury, newJuryAddress, planNewJury } from "./newJury.ts";
