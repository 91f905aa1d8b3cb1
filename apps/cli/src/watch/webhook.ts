import { unescape as decode } from "node:querystring";
import { setTimeout as pause } from "node:timers/promises";
import { MailError } from "../mail/MailError.ts";
import { type Letter, nameFor } from "./letter.ts";

export const SERVICES = ["slack", "discord", "ntfy"] as const;

export interface Webhook {
  url: string;
  /** With none, one body serves Slack, Discord and the chats that imitate them, and has fields for a program. */
  service: (typeof SERVICES)[number] | undefined;
}

export function serviceOf({ hostname, pathname }: URL): Webhook["service"] {
  if (/(^|\.)ntfy\./.test(hostname)) return "ntfy";
  if (/^\/api(\/v\d+)?\/webhooks\/[^/]+\/[^/]+/.test(pathname))
    return pathname.endsWith("/slack") ? "slack" : "discord";
  return hostname === "hooks.slack.com" ? "slack" : undefined;
}

/** Chats differ in how a sign is escaped, and some have no way. Each is swapped for one that looks like it. */
const LOOK_ALIKES: Record<string, string> = {
  "@": "＠",
  "<": "‹",
  ">": "›",
  "&": "＆",
  "*": "∗",
  _: "ˍ",
  "~": "∼",
  "`": "ˋ",
  "|": "∣",
  "[": "［",
  "]": "］",
  "\\": "＼",
};

const inert = (text: string) => text.replace(/[@<>&*_~`|[\]\\]/g, (sign) => LOOK_ALIKES[sign] ?? "");

/** Discord takes 2,000 characters, and ntfy 4,096 bytes. */
const LONGEST = 1_300;
/** Discord's flag for showing no preview of a link. */
const SUPPRESS_EMBEDS = 4;

function shortened(text: string): string {
  return text.length <= LONGEST ? text : `${text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function requestFor({ service }: Webhook, letter: Letter, name: string, site: string) {
  const link = site + letter.path;
  // Several people may share a channel.
  const reader = name ? nameFor(name) : letter.account;
  const words = shortened(`For ${reader}. ${letter.paragraphs.join("\n")}`);
  if (service === "ntfy") {
    const title = `=?UTF-8?B?${Buffer.from(letter.subject).toString("base64")}?=`;
    const headers = { "content-type": "text/plain; charset=utf-8", "x-title": title, "x-click": link };
    return {
      headers: { ...headers, ...(letter.kind === "reminder" && { "x-priority": "high" }) },
      body: `${words}\n${link}`,
    };
  }

  const text = `${inert(words)}\n${link}`;
  const slack = { text, mrkdwn: false, unfurl_links: false, unfurl_media: false };
  const discord = { content: text, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS };
  const { id, kind, account, due = null } = letter;
  const facts = { id, kind, account, subject: inert(letter.subject), due, url: link };
  const body = service ? { slack, discord }[service] : { ...slack, ...discord, ...facts };
  return { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
}

const ANSWER_MS = 10_000;
/** A service that asks for a pause of no more than this many seconds is waited for. */
const SHORT_PAUSE = 5;
const MOST_TRIES = 3;

/** A refusal never quotes the URL, which is a secret, or the answer, which is anyone's text. @throws MailError */
export async function callWebhook(webhook: Webhook, { headers, body }: ReturnType<typeof requestFor>): Promise<void> {
  const url = new URL(webhook.url);
  const login = url.username || url.password ? Buffer.from(decode(`${url.username}:${url.password}`)) : undefined;
  url.username = "";
  url.password = "";
  // Otherwise Discord answers before it has saved the message.
  if (webhook.service === "discord") url.searchParams.set("wait", "true");

  for (let tries = 1; ; tries++) {
    const response = await fetch(url, {
      method: "POST",
      headers: { ...headers, ...(login && { authorization: `Basic ${login.toString("base64")}` }) },
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(ANSWER_MS),
    }).catch(({ name, cause }: Error) => {
      const why = name === "TimeoutError" ? "no answer in time" : (Object(cause).code ?? "no connection");
      throw new MailError("deferred", `The webhook cannot be reached (${why}).`);
    });
    await response.body?.cancel().catch(() => {});
    const { ok, status } = response;
    if (ok) return;

    const seconds = Number(response.headers.get("retry-after") ?? 1);
    if (status !== 429 || !(seconds <= SHORT_PAUSE) || tries === MOST_TRIES) {
      const mayPass = status >= 500 || status === 429 || status === 408;
      const advice = status < 400 ? " A redirect is not followed: give the address that it leads to." : "";
      throw new MailError(mayPass ? "deferred" : "refused", `The webhook answered with status ${status}.${advice}`);
    }
    await pause(seconds * 1000);
  }
}
