import { deploy } from "./chain.ts";

export const tellers = await deploy("Tellers");
