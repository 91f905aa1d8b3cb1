import { type Config, chainOf } from "@guildhall/sdk";
import { type BrowserContext, expect, type Page } from "@playwright/test";
import {
  type Address,
  createWalletClient,
  type Hash,
  type Hex,
  http,
  type LocalAccount,
  numberToHex,
  type RpcTransactionReceipt,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { getTransaction } from "viem/actions";
import { announceWallet, type Reply } from "./walletScript.ts";

const NAME = "Test Wallet";

/** A funded account of the local node that has no demo role. */
export const WALLET_ACCOUNT: Address = "0x23618e81E3f5cdF7f54C3d65f7FBc0aBf5B21E8f";

/** An account that has never been used, and so holds no ether. */
export const newAccount = (): LocalAccount => privateKeyToAccount(generatePrivateKey());

export interface WalletOptions {
  /** An address whose key the node holds, or a viem account. The default is `WALLET_ACCOUNT`. */
  account?: Address | LocalAccount;
  /** The chain it starts on. If that is not the app's, the wallet does not know the app's until it is added. */
  chainId?: number;
  /** Whether it offers EIP-5792 batches. */
  batching?: boolean;
  /** Methods that it answers in its own way, as a smart wallet does. */
  answers?: Record<string, (...params: never[]) => unknown>;
}

/** A request that a real wallet would put to its user. */
export interface Prompt {
  method: string;
  params: unknown[];
  /** The chain that the wallet was on. */
  chainId: number;
}

interface Call {
  from?: Address;
  to?: Address;
  data?: Hex;
  value?: Hex;
  gas?: Hex;
}

const PROMPTS =
  /^(eth_(requestAccounts|sendTransaction|signTypedData_v4)|personal_sign|wallet_(requestPermissions|sendCalls|(switch|add)EthereumChain))$/;

const refuse = (code: number, message: string) => Object.assign(new Error(message), { code });

/** An EIP-6963 wallet in every page of a browser context. Its state is in the test, so it outlives a reload. */
export class TestWallet {
  readonly prompts: Prompt[] = [];
  /** The transactions that it has sent, oldest first. */
  readonly sent: Hash[] = [];
  /** While true, its user declines every prompt. */
  rejecting = false;
  /** How it reports on a batch: in full, with no receipts, or not at all, as after a restart. */
  batchReports: "full" | "bare" | "forgotten" = "full";
  /** The nonce of its next transaction, for a wallet that keeps its own count. Otherwise it asks the node. */
  nonce: number | undefined;

  readonly #context: BrowserContext;
  readonly #network: Pick<Config, "chain" | "rpcUrls">;
  readonly #batching: boolean;
  readonly #answers: NonNullable<WalletOptions["answers"]>;
  readonly #batches = new Map<string, Hash[]>();
  readonly #knownChains: Set<number>;
  #account: Address | LocalAccount;
  #chainId: number;
  #connected = false;
  #answered: Promise<void> | undefined;

  private constructor(context: BrowserContext, network: Pick<Config, "chain" | "rpcUrls">, options: WalletOptions) {
    this.#context = context;
    this.#network = network;
    this.#account = options.account ?? WALLET_ACCOUNT;
    this.#chainId = options.chainId ?? network.chain.id;
    this.#knownChains = new Set([this.#chainId]);
    this.#batching = options.batching ?? false;
    this.#answers = options.answers ?? {};
  }

  /** Pages that load from now on find the wallet. */
  static async inject(
    context: BrowserContext,
    network: Pick<Config, "chain" | "rpcUrls">,
    options: WalletOptions = {},
  ) {
    const wallet = new TestWallet(context, network, options);
    await context.exposeFunction("testWalletRequest", wallet.#reply.bind(wallet));
    await context.addInitScript(announceWallet, NAME);
    return wallet;
  }

  get address(): Address {
    return typeof this.#account === "string" ? this.#account : this.#account.address;
  }

  get chainId(): number {
    return this.#chainId;
  }

  /** Connects as a person would, through RainbowKit's dialog. */
  async connect(page: Page): Promise<void> {
    await page.getByRole("banner").getByRole("button", { name: "Connect wallet" }).click();
    const choice = page.getByRole("dialog").getByRole("button", { name: NAME });
    await choice.click();
    await expect(page.getByTestId("account")).toBeVisible();
    await expect(page.getByRole("dialog")).toBeHidden();
  }

  async disconnect(): Promise<void> {
    this.#connected = false;
    await this.#emit("accountsChanged", []);
  }

  async setAccount(account: Address | LocalAccount): Promise<void> {
    this.#account = account;
    if (this.#connected) await this.#emit("accountsChanged", [this.address]);
  }

  async setChain(chainId: number, { silently = false } = {}): Promise<void> {
    this.#chainId = chainId;
    this.#knownChains.add(chainId);
    if (!silently) await this.#emit("chainChanged", numberToHex(chainId));
  }

  /** Any chain but the present one must be added again before it can switch to it. */
  forgetOtherChains(): void {
    this.#knownChains.clear();
    this.#knownChains.add(this.#chainId);
  }

  /** Leaves prompts unanswered until the returned function is called. */
  hold(): () => void {
    let answer = () => {};
    this.#answered = new Promise((resolve) => {
      answer = resolve;
    });
    return answer;
  }

  /** Replaces its last transaction, which must be pending, with one that pays twice the fee. */
  async replaceLast(how: "speed up" | "cancel"): Promise<void> {
    const pending = await getTransaction(this.#client, { hash: this.sent.at(-1) ?? "0x" });
    const { to, input: data, value, gas, nonce, maxFeePerGas = 0n, maxPriorityFeePerGas = 0n } = pending;
    const call = how === "cancel" ? { to: this.address } : { to, data, value, gas };
    const fees = { maxFeePerGas: 2n * maxFeePerGas, maxPriorityFeePerGas: 2n * maxPriorityFeePerGas };
    this.sent.push(await this.#client.sendTransaction({ ...call, ...fees, nonce }));
  }

  promptsFor(method: string): Prompt[] {
    return this.prompts.filter((prompt) => prompt.method === method);
  }

  async #emit(event: string, payload: unknown): Promise<void> {
    const emit = (page: Page) => page.evaluate((sent) => window.testWalletEmit?.(...sent), [event, payload] as const);
    await Promise.all(this.#context.pages().map(emit));
  }

  get #client() {
    const transport = http(this.#network.rpcUrls[0], { retryCount: 0 });
    return createWalletClient({ account: this.#account, chain: chainOf(this.#network), transport });
  }

  #node<Result>(method: string, ...params: unknown[]): Promise<Result> {
    return this.#client.request({ method, params } as never);
  }

  async #reply(method: string, params: unknown[]): Promise<Reply> {
    try {
      if (PROMPTS.test(method)) {
        this.prompts.push({ method, params, chainId: this.#chainId });
        await this.#answered;
        if (this.rejecting) throw refuse(4001, "User rejected the request.");
      }
      return { result: await this.#answer(method, params) };
    } catch (error) {
      let cause = error as Error & { code?: number; data?: unknown };
      while (cause.cause) cause = cause.cause as typeof cause;
      return { error: { code: cause.code ?? -32603, message: cause.message, data: cause.data } };
    }
  }

  async #answer(method: string, params: unknown[]): Promise<unknown> {
    if (this.#answers[method]) return this.#answers[method](...(params as never[]));
    const [first, second] = params;
    switch (method) {
      case "eth_chainId":
        return numberToHex(this.#chainId);
      case "eth_accounts":
        return this.#connected ? [this.address] : [];
      case "eth_requestAccounts":
        this.#connected = true;
        return [this.address];
      case "wallet_requestPermissions":
        this.#connected = true;
        return [
          { parentCapability: "eth_accounts", caveats: [{ type: "restrictReturnedAccounts", value: [this.address] }] },
        ];
      case "wallet_revokePermissions":
        this.#connected = false;
        return null;
      case "wallet_switchEthereumChain":
      case "wallet_addEthereumChain": {
        const chainId = Number((first as { chainId: Hex }).chainId);
        if (method === "wallet_switchEthereumChain" && !this.#knownChains.has(chainId)) {
          throw refuse(4902, "Unrecognized chain ID.");
        }
        await this.setChain(chainId);
        return null;
      }
      case "eth_sendTransaction":
        return this.#send(first as Call);
      case "eth_signTypedData_v4":
        this.#requireAccount(first as Address);
        if (typeof this.#account === "string") return this.#node(method, ...params);
        return this.#account.signTypedData(JSON.parse(second as string));
      case "personal_sign":
        this.#requireAccount(second as Address);
        return this.#client.signMessage({ message: { raw: first as Hex } });
    }
    if (this.#batching) {
      if (method === "wallet_getCapabilities") {
        return { [numberToHex(this.#network.chain.id)]: { atomic: { status: "supported" } } };
      }
      if (method === "wallet_sendCalls") return this.#sendBatch(first as { from?: Address; calls: Call[] });
      if (method === "wallet_getCallsStatus") return this.#batchStatus(first as string);
    }
    if (method.startsWith("wallet_")) throw refuse(4200, `${method} is not supported.`);
    return this.#node(method, ...params);
  }

  #requireAccount(address: Address = this.address): void {
    if (this.#connected && address.toLowerCase() === this.address.toLowerCase()) return;
    throw refuse(4100, "The requested account has not been authorized.");
  }

  async #send({ from, to, data, value, gas }: Call): Promise<Hash> {
    this.#requireAccount(from);
    if (this.#chainId !== this.#network.chain.id) throw refuse(4901, "The test has no node for this chain.");
    const hash = await this.#client.sendTransaction({
      to,
      data,
      value: value && BigInt(value),
      gas: gas && BigInt(gas),
      nonce: this.nonce,
    });
    this.sent.push(hash);
    return hash;
  }

  /** One prompt, and a transaction for each call. A snapshot makes them all-or-nothing. */
  async #sendBatch({ from, calls }: { from?: Address; calls: Call[] }): Promise<{ id: string }> {
    const snapshot = await this.#node("evm_snapshot");
    const start = this.sent.length;
    try {
      for (const call of calls) await this.#send({ ...call, from });
    } catch (error) {
      await this.#node("evm_revert", snapshot);
      this.sent.length = start;
      throw error;
    }
    const id = numberToHex(this.#batches.size + 1, { size: 32 });
    this.#batches.set(id, this.sent.slice(start));
    return { id };
  }

  async #batchStatus(id: string) {
    const hashes = this.#batches.get(id);
    if (!hashes || this.batchReports === "forgotten") throw refuse(5730, "Unknown bundle id.");
    const receipts = await Promise.all(
      hashes.map((hash) => this.#node<RpcTransactionReceipt | null>("eth_getTransactionReceipt", hash)),
    );
    const batch = { version: "2.0.0", id, chainId: numberToHex(this.#network.chain.id), atomic: true };
    if (receipts.includes(null)) return { ...batch, status: 100 };
    const status = receipts.every((receipt) => receipt?.status === "0x1") ? 200 : 500;
    return this.batchReports === "bare" ? { ...batch, status } : { ...batch, status, receipts };
  }
}
