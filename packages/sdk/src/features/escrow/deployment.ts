import { escrowAnnexCode, escrowCode, forwarderCode } from "@guildhall/abi/bytecode";
import type { Place } from "../../deploy/code.ts";
import { type ContractPart, creating, encodeWords, type FeatureDeployment } from "../../deploy/parts.ts";
import { createdBy } from "../../registry/created.ts";
import { UPGRADE_ID_OFFSET } from "./editions.ts";
import { escrow } from "./feature.ts";

const FIRST_EDITION = {
  hash: "0x6c61d116eb836d01f6a47b1d75c921e601d69c1eab37acee9b3ea6fa05dea2b3",
  immutables: { ON_ARBITRUM: [19118] },
} as const;

const idOffsetAt = ({ isAdded }: Pick<Place, "isAdded">) => (isAdded ? UPGRADE_ID_OFFSET : 0n);

/** The annex runs on Escrow's storage and the forwarder speaks for every account, so either could take everything. */
function values(place: Place) {
  const [forwarder, annex] = createdBy(place.address, escrow.contracts[0]);
  return { ID_OFFSET: idOffsetAt(place), ANNEX: annex?.address, _trustedForwarder: forwarder?.address };
}

const part: ContractPart = {
  ...creating("escrow", escrowCode),
  numbers: (place) => [idOffsetAt(place)],
  domain: { name: "Guildhall Escrow", version: "2" },
  values,
  created: {
    Forwarder: { code: forwarderCode, domain: { name: "Guildhall Forwarder", version: "1" } },
    EscrowAnnex: {
      code: escrowAnnexCode,
      values,
      constructorArguments: (place) => encodeWords([idOffsetAt(place), values(place)._trustedForwarder ?? 0n]),
    },
  },
  earlier: [{ code: FIRST_EDITION }],
};

export const deployment: FeatureDeployment = { parts: [part] };
