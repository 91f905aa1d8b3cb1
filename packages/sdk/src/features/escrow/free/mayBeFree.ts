// Apart from the offer, so that a page can ask this without loading the escrow's ABI.
import type { Config } from "../../../chain/config.ts";
import type { Plan } from "../../../transactions/plan.ts";
import { sameAddress } from "../../../values/address.ts";

/** False where no relay could carry the plan, as far as that shows with no request. `getFreeOffer` judges the rest. */
export function mayBeFree({ relayUrl, contracts, tokens }: Config, { steps }: Plan): boolean {
  const { escrow: _first, escrow2: _second, ...others } = contracts;
  const elsewhere = [...Object.values(others), ...tokens.map(({ address }) => address)];
  return Boolean(relayUrl) && steps.every(({ to, value }) => !value && !elsewhere.some((own) => sameAddress(own, to)));
}
