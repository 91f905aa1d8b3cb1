import { meetingsCode } from "@guildhall/abi/bytecode";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";
import { DOMAIN } from "./meeting.ts";

export const deployment: FeatureDeployment = { parts: [{ ...creating("meetings", meetingsCode), domain: DOMAIN }] };
