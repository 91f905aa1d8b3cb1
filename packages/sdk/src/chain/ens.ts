export { getEnsAddress, normalize } from "viem/ens";
