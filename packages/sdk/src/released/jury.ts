// What `guildhall` gave of this feature in 0.1.0. All that is newer is in `guildhall/jury`.
export {
  getJury,
  getJuryName,
  type Jury,
  listJuries,
  type NewJury,
  newJuryAddress,
  planNewJury,
} from "../features/jury/index.ts";
