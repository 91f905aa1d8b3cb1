import { juryFactoryAbi } from "@guildhall/abi";
import { juryFactoryCode } from "@guildhall/abi/bytecode";
import { readContract } from "viem/actions";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";

/** The factory has a view of the same name for each. */
const NEEDS = ["escrow", "ballots"] as const;

export const deployment: FeatureDeployment = {
  parts: [
    {
      ...creating("juryFactory", juryFactoryCode),
      needs: NEEDS,
      madeWith: (client, address, blockNumber) =>
        Promise.all(
          NEEDS.map((functionName) =>
            readContract(client, { address, abi: juryFactoryAbi, functionName, blockNumber }),
          ),
        ),
    },
  ],
};
