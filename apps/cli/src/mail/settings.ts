import { isMailAddress, type Mailbox } from "./address.ts";

export interface MailSettings {
  host: string;
  port: number;
  /** `optional` is for a server on this computer, whose certificate is not checked. */
  tls: "implicit" | "starttls" | "optional" | "off";
  login: { user: string; pass: string } | undefined;
  from: Mailbox;
}

export const MAIL_HELP = `
E-mail goes through the server in GUILDHALL_SMTP_URL, such as smtp://mail.example.org:587, from the address in
GUILDHALL_MAIL_FROM. GUILDHALL_SMTP_USER and GUILDHALL_SMTP_PASSWORD give the login.`;

const URL_FORMS = "smtp://mail.example.org:587 or smtps://mail.example.org:465";

type Environment = Record<string, string | undefined>;

/** No refusal quotes the URL, which may hold a password. */
function readUrl(text = ""): URL {
  if (!text.trim()) throw new Error(`Set GUILDHALL_SMTP_URL to your mail server, such as ${URL_FORMS}.`);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.hash) {
    throw new Error(
      `GUILDHALL_SMTP_URL must look like ${URL_FORMS}. Put a password that has signs in it in GUILDHALL_SMTP_PASSWORD.`,
    );
  }
  if (url.search && (url.search !== "?tls=off" || url.protocol === "smtps:")) {
    throw new Error("GUILDHALL_SMTP_URL takes one option, and only with smtp://: ?tls=off");
  }
  return url;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readLogin(url: URL, env: Environment): MailSettings["login"] {
  const user = env.GUILDHALL_SMTP_USER || decoded(url.username);
  const pass = env.GUILDHALL_SMTP_PASSWORD || decoded(url.password);
  if (user && !pass) throw new Error("The mail server's login has no password. Set GUILDHALL_SMTP_PASSWORD.");
  if (pass && !user) throw new Error("The mail server's login has no user. Set GUILDHALL_SMTP_USER.");
  return user ? { user, pass } : undefined;
}

function readSender(text = ""): Mailbox {
  const [, name, address = text.trim()] = /^\s*"?([^<>]*?)"?\s*<([^<>]*)>\s*$/.exec(text) ?? [];
  if (isMailAddress(address)) return { name, address };
  throw new Error('Set GUILDHALL_MAIL_FROM to one address to send from, such as "Our co-op <office@example.org>".');
}

function tlsOf(url: URL, host: string): MailSettings["tls"] {
  if (url.search) return "off";
  if (url.protocol === "smtps:" || url.port === "465") return "implicit";
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host) ? "optional" : "starttls";
}

/** Settings are never flags, which `ps` and a shell's history would show. */
export function readMailSettings(env: Environment = process.env): MailSettings {
  const url = readUrl(env.GUILDHALL_SMTP_URL);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const tls = tlsOf(url, host);
  const port = Number(url.port || (tls === "implicit" ? 465 : 587));
  return { host, port, tls, login: readLogin(url, env), from: readSender(env.GUILDHALL_MAIL_FROM) };
}
