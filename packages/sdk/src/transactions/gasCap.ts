/** EIP-7825: no transaction may ask for more. */
const GAS_CAP = 16_777_216n;

/** An estimate above the cap shows a chain without it. Arbitrum counts the parent chain's data as gas. */
export const withinGasCap = (wanted: bigint, estimate: bigint): bigint =>
  wanted < GAS_CAP || estimate > GAS_CAP ? wanted : GAS_CAP;
