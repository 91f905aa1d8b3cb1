export { getRelayedVote, getRelayOffer, type RelayedVote, type RelayOffer, sendToRelay } from "./client.ts";
export { relayRefusal } from "./refusals.ts";
export { voteFromJson } from "./voteFromJson.ts";
export { type VoteJson, voteToJson } from "./voteJson.ts";
