import { escrowCode } from "@guildhall/abi/bytecode";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";

export const deployment: FeatureDeployment = { parts: [{ ...creating("escrow", escrowCode), numbers: [0n] }] };
