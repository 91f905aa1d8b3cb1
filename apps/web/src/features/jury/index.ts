export { SeatMark } from "./JuryAnswer";
export { JuryChooser } from "./JuryList";
export { JuryName, JurySummary } from "./JurySummary";
export { JURIES_PATH } from "./paths";
export { AnswerSeat, NameSeatPayee } from "./SeatActions";
export { VoteScale } from "./VoteScale";
