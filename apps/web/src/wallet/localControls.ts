// A module of its own, so that the demo bar can load the code that sends transactions at the first click.
export { drawFromFaucet, skipTime } from "@guildhall/sdk";
