// One line for each feature. Nothing else in the SDK, the command or the app lists them: see docs/adding-a-feature.md.
export { ballots } from "../features/ballots/feature.ts";
export { bank } from "../features/bank/feature.ts";
export { escrow } from "../features/escrow/feature.ts";
export { jury } from "../features/jury/feature.ts";
export { meetings } from "../features/meetings/feature.ts";
