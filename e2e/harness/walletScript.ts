export type Reply = { result: unknown } | { error: { code: number; message: string; data?: unknown } };

type Listener = (payload: unknown) => void;

declare global {
  interface Window {
    testWalletRequest(method: string, params: unknown): Promise<Reply>;
    testWalletEmit?(event: string, payload: unknown): void;
  }
}

/** Runs in the page, so it can use nothing from outside its body. It passes every request on to the test. */
export function announceWallet(name: string): void {
  if (!location.protocol.startsWith("http")) return;
  const listeners = new Map<string, Set<Listener>>();
  const provider = {
    async request({ method, params }: { method: string; params?: unknown }) {
      const reply = await window.testWalletRequest(method, params ?? []);
      if ("error" in reply) throw Object.assign(new Error(reply.error.message), reply.error);
      return reply.result;
    },
    on(event: string, listener: Listener) {
      listeners.set(event, (listeners.get(event) ?? new Set()).add(listener));
    },
    removeListener(event: string, listener: Listener) {
      listeners.get(event)?.delete(listener);
    },
  };
  window.testWalletEmit = (event, payload) => {
    for (const listener of [...(listeners.get(event) ?? [])]) listener(payload);
  };

  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>';
  const info = { uuid: crypto.randomUUID(), name, rdns: "test.wallet", icon: `data:image/svg+xml;base64,${btoa(svg)}` };
  const announce = () =>
    window.dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail: Object.freeze({ info, provider }) }));
  window.addEventListener("eip6963:requestProvider", announce);
  announce();
}
