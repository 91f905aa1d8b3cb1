export { getRelayedVote, getRelayOffer, type RelayedVote, type RelayOffer, sendToRelay } from "./client.ts";
export { relayRefusal } from "./refusals.ts";
export { type VoteJson, voteFromJson, voteToJson } from "./voteJson.ts";
