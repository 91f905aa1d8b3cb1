import { createHash } from "node:crypto";
import type { Config } from "@guildhall/sdk";

/** Its telemetry and its dialog's font from Google are left out on purpose. */
const WALLET_CONNECT = {
  connect: [
    "wss://relay.walletconnect.org",
    "https://verify.walletconnect.org",
    "https://rpc.walletconnect.org",
    // The list of wallets that a phone shows, and their icons.
    "https://api.web3modal.org",
  ],
  frame: ["https://verify.walletconnect.org"],
};

/** The origins, other than its own, that a site may talk to. */
export function allowedOrigins(config: Pick<Config, "rpcUrls" | "relayUrl" | "ens" | "walletConnectId">): string[] {
  const urls = [...config.rpcUrls, config.relayUrl, config.ens?.rpcUrl].filter((url) => url !== undefined);
  const origins = urls.map((url) => new URL(url).origin);
  // A URL's host may hold `;` or `*`, which would add a directive or a wildcard. A policy has no form for IPv6.
  const odd = origins.find((origin) => !/^https?:\/\/[a-z\d.-]+(:\d+)?$/.test(origin));
  if (odd) throw new Error(`A Content-Security-Policy cannot name ${odd}. Use a plain host name or an IPv4 address.`);
  return [...new Set([...origins, ...(config.walletConnectId ? WALLET_CONNECT.connect : [])])];
}

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;
const CHARSET = /<head><meta charset="utf-8"[^>]*>/i;

/** Puts a Content-Security-Policy in a page, ahead of everything that it governs. Any static host then serves it. */
export function addPolicy(html: string, config: Config | undefined): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  const policy = Object.entries({
    "default-src": ["'none'"],
    "script-src": ["'self'", ...new Set(hashes)],
    "connect-src": ["'self'", ...(config ? allowedOrigins(config) : [])],
    // The wallet dialog and the toasts write their own style elements.
    "style-src": ["'self'", "'unsafe-inline'"],
    // Identicons and wallets' icons are data URLs. WalletConnect fetches its own, and shows them as blobs.
    "img-src": ["'self'", "data:", ...(config?.walletConnectId ? ["blob:"] : [])],
    "font-src": ["'self'"],
    "manifest-src": ["'self'"],
    "frame-src": config?.walletConnectId ? WALLET_CONNECT.frame : ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
  })
    .map(([directive, sources]) => `${directive} ${sources.join(" ")}`)
    .join("; ");

  if (!CHARSET.test(html)) throw new Error("A page of the app has no place for its Content-Security-Policy.");
  return html.replace(CHARSET, (start) => `${start}<meta http-equiv="Content-Security-Policy" content="${policy}"/>`);
}
