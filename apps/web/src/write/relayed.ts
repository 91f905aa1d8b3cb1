// Loaded only once a write may go through the relay, so that other pages do without the escrow's code.
export { checkHanded, getFreeOffer, planSendYourself, sendForFree } from "@guildhall/sdk/escrow";
