import { cleanLine, cleanText } from "@guildhall/sdk";
import { createTransport, type NodemailerError } from "nodemailer";
import { isMailAddress, type Mailbox } from "./address.ts";
import { explainMailError, MailError } from "./MailError.ts";
import type { MailSettings } from "./settings.ts";

/** Plain text only, so nobody's words can become markup. */
export interface Mail {
  to: Mailbox;
  subject: string;
  text: string;
  /** Letters, digits and hyphens, for the Message-ID. Many inboxes show a message with a repeated one only once. */
  id?: string | undefined;
}

export interface Mailer {
  /** Connects and logs in, and sends nothing. @throws MailError */
  check(): Promise<void>;
  /** Resolves once the server has taken the message. It is never sent again unasked. @throws MailError */
  send(mail: Mail): Promise<void>;
  close(): void;
}

const CONNECT_MS = 15_000;
const ANSWER_MS = 60_000;

/** A reader decodes `=?…?=` in a header, so such text could bring back a line break that was taken out. */
const forHeader = (text: string) => cleanLine(text).replaceAll("=?", "= ?");

const named = ({ name = "", address }: Mailbox) => ({ name: forHeader(name), address });

/** @param connections How many messages can be on their way at once. */
export function openMailer(settings: MailSettings, { connections = 1 } = {}): Mailer {
  const { host, port, tls, login, from } = settings;
  const transport = createTransport({
    pool: true,
    maxConnections: connections,
    maxRequeues: 0,
    host,
    port,
    secure: tls === "implicit",
    requireTLS: tls === "starttls",
    ignoreTLS: tls === "off",
    tls: { rejectUnauthorized: tls !== "optional" },
    auth: login,
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: ANSWER_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const explain = (error: NodemailerError) => {
    throw explainMailError(error, settings);
  };

  return {
    async check() {
      await transport.verify().catch(explain);
    },
    async send({ to, subject, text, id }) {
      if (!isMailAddress(to.address)) throw new MailError("refused", "This is not an e-mail address.");
      const message = {
        from: named(from),
        to: named(to),
        subject: forHeader(subject),
        text: cleanText(text),
        messageId: id && `<${id.replace(/[^\w-]/g, "")}@${new URL(`http://${from.address.split("@")[1]}`).host}>`,
        // RFC 3834: no out-of-office reply is sent to such a message.
        headers: { "Auto-Submitted": "auto-generated" },
      };
      await transport.sendMail(message).catch(explain);
    },
    close: () => transport.close({ force: true }),
  };
}
