// A real Safe 1.4.1, and a page that frames the app and talks to it as Safe{Wallet} does.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { LOCAL_DEPLOYER, localWallet } from "@guildhall/sdk";
import {
  concat,
  encodeFunctionData,
  getAddress,
  parseEther,
  parseEventLogs,
  publicActions,
  walletActions,
  zeroAddress,
} from "viem";
import { newAccount } from "../../harness/index.ts";
import { listen } from "../../harness/listen.ts";

const artifact = (path) =>
  createRequire(import.meta.url)(`@safe-global/safe-contracts/build/artifacts/contracts/${path}.json`);

/** Two signers, who must both sign. It holds 10 ether. */
export async function newSafe(chain, { signsMessages = false } = {}) {
  const client = localWallet(chain.config, LOCAL_DEPLOYER).extend(publicActions).extend(walletActions);
  const mined = async (sending) => client.waitForTransactionReceipt({ hash: await sending });
  const deploy = async ({ abi, bytecode }) => ({
    abi,
    address: (await mined(client.deployContract({ abi, bytecode }))).contractAddress,
  });
  const singleton = await deploy(artifact("Safe.sol/Safe"));
  const factory = await deploy(artifact("proxies/SafeProxyFactory.sol/SafeProxyFactory"));

  const signers = [newAccount(), newAccount()].sort((a, b) => Number(BigInt(a.address) - BigInt(b.address)));
  const owners = signers.map(({ address }) => address);
  const handler =
    signsMessages && (await deploy(artifact("handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler")));
  const settings = [
    owners,
    2n,
    zeroAddress,
    "0x",
    handler ? handler.address : zeroAddress,
    zeroAddress,
    0n,
    zeroAddress,
  ];
  const args = [singleton.address, encodeFunctionData({ ...singleton, functionName: "setup", args: settings }), 0n];
  const { logs } = await mined(client.writeContract({ ...factory, functionName: "createProxyWithNonce", args }));
  const address = getAddress(parseEventLogs({ abi: factory.abi, logs })[0].args.proxy);
  await mined(client.sendTransaction({ to: address, value: parseEther("10") }));

  const safe = { address, abi: singleton.abi };
  const proposals = [];
  const draft = async ({ to, value = 0, data = "0x", operation = 0 }, nonce, safeTxGas = 0) => {
    const call = [to, BigInt(value), data, operation, BigInt(safeTxGas), 0n, 0n, zeroAddress, zeroAddress];
    const hash = await client.readContract({ ...safe, functionName: "getTransactionHash", args: [...call, nonce] });
    return { call, hash };
  };
  const send = async ({ call, hash }) => {
    const signatures = concat(await Promise.all(signers.map((signer) => signer.sign({ hash }))));
    return client.writeContract({ ...safe, functionName: "execTransaction", args: [...call, signatures] });
  };
  const execute = (proposal) => mined(send(proposal));
  return {
    address,
    owners,
    /** While true, the signer closes Safe{Wallet}'s dialog without proposing. */
    declining: false,
    /** Queues a call behind the earlier ones, and returns its Safe transaction hash. */
    async propose(call, safeTxGas) {
      proposals.push(await draft(call, proposals.length, safeTxGas));
      return proposals.at(-1).hash;
    },
    /** As a wallet that holds enough of the signers' keys does. It returns the real transaction's hash. */
    sendAtOnce: async (call) => send(await draft(call, await client.readContract({ ...safe, functionName: "nonce" }))),
    /** Both owners sign a message's hash, off chain. It needs `signsMessages`. */
    async sign(message) {
      const hash = await client.readContract({
        ...handler,
        functionName: "getMessageHashForSafe",
        args: [address, message],
      });
      return concat(await Promise.all(signers.map((signer) => signer.sign({ hash }))));
    },
    /** The same on chain, which leaves no signature to pass on. */
    async signOnChain(message) {
      const library = await deploy(artifact("libraries/SignMessageLib.sol/SignMessageLib"));
      const data = encodeFunctionData({ ...library, functionName: "signMessage", args: [message] });
      const nonce = await client.readContract({ ...safe, functionName: "nonce" });
      return execute(await draft({ to: library.address, data, operation: 1 }, nonce));
    },
    execute: (nonce) => execute(proposals[nonce]),
    /** As Safe{Wallet} rejects a proposal: an empty call takes its nonce. */
    reject: async (nonce) => execute(await draft({ to: address }, nonce)),
  };
}

/** Runs in the framing page. It passes the Safe Apps SDK's messages on to the test. */
function relayMessages() {
  addEventListener("message", async ({ source, origin, data: { id, method, params } }) => {
    source.postMessage({ id, version: "9.1.0", ...(await window.askSafe(method, params)) }, origin);
  });
}

/** Opens `appUrl` in a frame on another origin. Stop the returned server afterwards. */
export async function openInSafe(page, chain, safe, appUrl) {
  await page.exposeFunction("askSafe", async (method, params) => {
    if (method === "getSafeInfo") {
      const { address: safeAddress, owners } = safe;
      return { success: true, data: { safeAddress, owners, chainId: chain.config.chain.id, threshold: 2 } };
    }
    if (method !== "sendTransactions") return { success: false, error: `${method} is not supported` };
    if (safe.declining) return { success: false, error: "Transaction was rejected" };
    return { success: true, data: { safeTxHash: await safe.propose(params.txs[0], params.params?.safeTxGas) } };
  });
  const html = `<!doctype html><link rel="icon" href="data:,"><script>(${relayMessages})()</script>
    <iframe src="${appUrl}" width="1200" height="700"></iframe>`;
  const host = await listen(
    createServer((_, reply) => reply.writeHead(200, { "content-type": "text/html" }).end(html)),
  );
  await page.goto(host.url);
  return host;
}
