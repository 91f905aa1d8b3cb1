// A Hardhat node, forked by localChain.ts. It needs no compiler, since the SDK carries the bytecode.
import { createHardhatRuntimeEnvironment } from "hardhat/hre";

// Whatever ends the parent ends the node, so that none is left holding a port.
process.on("disconnect", () => process.exit());

const [port = 0, blockSeconds = 0] = process.argv.slice(2).map(Number);
const hardhat = await createHardhatRuntimeEnvironment(
  {
    networks: {
      node: {
        type: "edr-simulated",
        mining: { auto: true, interval: blockSeconds * 1000 },
        // As on a public network, a transaction that reverts is mined, and its receipt says so.
        throwOnTransactionFailures: false,
      },
    },
  },
  {},
  import.meta.dirname,
);
const server = await hardhat.network.createServer("node", "127.0.0.1", port);
process.send?.((await server.listen()).port);
