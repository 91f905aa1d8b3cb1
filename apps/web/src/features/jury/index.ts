export { JuryChooser } from "./JuryList";
export { JuryName, JurySummary } from "./JurySummary";
