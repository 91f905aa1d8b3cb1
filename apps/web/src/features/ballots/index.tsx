"use client";

export { BallotList } from "./BallotList";
export { BallotPage } from "./BallotPage";
export { BallotTitle } from "./BallotTitle";
export { EditBallot, NewBallot } from "./draft/DraftPages";
