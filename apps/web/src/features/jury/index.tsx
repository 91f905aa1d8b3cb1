"use client";

export { JuryChooser, JuryList } from "./JuryList";
export { JuryName, JurySummary } from "./JurySummary";
export { NewJury } from "./NewJury";
