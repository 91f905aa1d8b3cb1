export { JuryChooser } from "./JuryList";
export { JuryName, JurySummary } from "./JurySummary";

export { JURIES_PATH } from "./paths";
