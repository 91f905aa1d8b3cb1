import { ballotsCode } from "@guildhall/abi/bytecode";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";

export const deployment: FeatureDeployment = {
  parts: [{ ...creating("ballots", ballotsCode), domain: { name: "Guildhall Ballots", version: "1" } }],
};
