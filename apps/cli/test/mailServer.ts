import { EventEmitter, once } from "node:events";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

export interface ReceivedMail {
  /** The envelope's recipients, which decide where it goes. */
  recipients: string[];
  /** The first of them. */
  to: string;
  subject: string;
  text: string;
  /** Every web address in the text. */
  links: string[];
  /** Names are in lower case. */
  headers: { key: string; value: string }[];
  raw: string;
}

export interface MailServer {
  /** What the command needs in its environment to send here. */
  env: Record<string, string>;
  /** All that it has taken, oldest first. */
  received: ReceivedMail[];
  /** What it has taken for one address. */
  to(address: string): ReceivedMail[];
  /** The first message that fits, whether it has come already or comes later. */
  waitFor(fits: (mail: ReceivedMail) => boolean): Promise<ReceivedMail>;
  /** Addresses that it does not take: with this reply, such as "550 No such user", or with none ever, for "silence". */
  refusals: Map<string, string>;
  /** Awaited after a message is taken and before its sender is told so: the moment at which a crash repeats it. */
  beforeAnswer?: ((mail: ReceivedMail) => unknown) | undefined;
  /** Drops its connections and stops listening. */
  stop(): Promise<void>;
  /** Listens again on the same port. */
  restart(): Promise<void>;
}

const refusal = (reply: string) =>
  Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });

async function parse(bytes: Buffer, recipients: string[]): Promise<ReceivedMail> {
  const { subject = "", text = "", headers } = await PostalMime.parse(bytes);
  const links = text.match(/https?:\/\/\S+/g) ?? [];
  return { recipients, to: recipients[0] ?? "", subject, text, links, headers, raw: bytes.toString() };
}

/** A real SMTP server on a free port of loopback. With a `login`, it demands that one. */
export async function startMailServer({ login }: { login?: { user: string; pass: string } } = {}): Promise<MailServer> {
  const arrivals = new EventEmitter().setMaxListeners(0);
  let server: SMTPServer | undefined;

  async function listen(port: number): Promise<number> {
    server = new SMTPServer({
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      allowInsecureAuth: true,
      authOptional: !login,
      closeTimeout: 1,
      onAuth({ username, password }, _, done) {
        if (username === login?.user && password === login?.pass) done(null, { user: username });
        else done(refusal("535 Wrong user or password"));
      },
      onRcptTo({ address }, _, done) {
        const reply = mailServer.refusals.get(address);
        if (reply !== "silence") done(reply ? refusal(reply) : null);
      },
      async onData(stream, { envelope }, done) {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        const bytes = await buffer(stream).catch(() => undefined);
        if (!bytes) return;
        const mail = await parse(bytes, recipients);
        mailServer.received.push(mail);
        arrivals.emit("mail");
        await mailServer.beforeAnswer?.(mail);
        done();
      },
    });
    // A sender that is killed resets its connection.
    server.on("error", () => {});
    await once(server.listen(port, "127.0.0.1"), "listening");
    return (server.server.address() as AddressInfo).port;
  }

  const port = await listen(0);
  const mailServer: MailServer = {
    env: {
      GUILDHALL_SMTP_URL: `smtp://127.0.0.1:${port}`,
      GUILDHALL_MAIL_FROM: "Guildhall <office@example.org>",
      ...(login && { GUILDHALL_SMTP_USER: login.user, GUILDHALL_SMTP_PASSWORD: login.pass }),
    },
    received: [],
    refusals: new Map(),
    to: (address) => mailServer.received.filter(({ recipients }) => recipients.includes(address)),
    async waitFor(fits) {
      for (; ; await once(arrivals, "mail")) {
        const mail = mailServer.received.find(fits);
        if (mail) return mail;
      }
    },
    async stop() {
      const stopping = server;
      server = undefined;
      if (stopping) await new Promise<void>((resolve) => stopping.close(resolve));
    },
    async restart() {
      await mailServer.stop();
      await listen(port);
    },
  };
  return mailServer;
}
