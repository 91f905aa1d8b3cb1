import { meetingsCode, tellersCode } from "@guildhall/abi/bytecode";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";
import { DOMAIN } from "./meeting.ts";
import { TELLERS_DOMAIN } from "./tellers/domain.ts";

export const deployment: FeatureDeployment = {
  parts: [
    { ...creating("meetings", meetingsCode), domain: DOMAIN },
    { ...creating("tellers", tellersCode), domain: TELLERS_DOMAIN },
  ],
};
