import assert from "node:assert/strict";
import { describe, it, type TestContext } from "node:test";
import { startMailServer } from "../../test/mailServer.ts";
import type { MailError } from "./MailError.ts";
import { openMailer } from "./mailer.ts";
import { readMailSettings } from "./settings.ts";

const FROM = { GUILDHALL_MAIL_FROM: "office@example.org" };
const LOGIN = { user: "office@example.org", pass: "p@ss/w#rd%" };
const hello = (address: string) => ({ to: { address }, subject: "Hello", text: "Hello" });

async function setUp(t: TestContext, env = {}) {
  const server = await startMailServer({ login: LOGIN });
  const mailer = openMailer(readMailSettings({ ...server.env, ...env }));
  t.after(() => {
    mailer.close();
    return server.stop();
  });
  return { server, mailer };
}

describe("mail settings", () => {
  const read = (GUILDHALL_SMTP_URL: string) => readMailSettings({ ...FROM, GUILDHALL_SMTP_URL });

  it("demand encryption of any server but this computer's, unless told not to", () => {
    const urls = ["smtp://m.example", "smtps://m.example", "smtp://m.example:465", "smtp://[::1]:25"];
    assert.deepEqual(
      [...urls, "smtp://127.0.0.1.example", "smtp://m.example:25?tls=off"]
        .map(read)
        .map(({ tls, port }) => [tls, port]),
      [
        ["starttls", 587],
        ["implicit", 465],
        ["implicit", 465],
        ["optional", 25],
        ["starttls", 587],
        ["off", 25],
      ],
    );
  });

  it("take a login from the URL, and never quote it", () => {
    assert.deepEqual(read("smtp://a%40b.example:se%2Fcret@m.example").login, { user: "a@b.example", pass: "se/cret" });
    for (const url of ["smtp://me:se/cret@m.example", "https://me:secret@m.example", "smtp://me:1#cret@m.example"]) {
      assert.throws(
        () => read(url),
        ({ message }: Error) => /must look like/.test(message) && !message.includes("cret"),
      );
    }
  });

  it("name what is missing", () => {
    assert.throws(() => readMailSettings(FROM), /Set GUILDHALL_SMTP_URL/);
    assert.throws(() => readMailSettings({ GUILDHALL_SMTP_URL: "smtp://m.example" }), /Set GUILDHALL_MAIL_FROM/);
    assert.throws(() => read("smtp://me@m.example"), /Set GUILDHALL_SMTP_PASSWORD/);
  });
});

describe("the mailer", () => {
  it("keeps users' text out of the headers", async (t) => {
    const { server, mailer } = await setUp(t);
    const trick = 'Zoë", <b@example.org>\r\nBcc: c@example.org\r\n\r\n=?utf-8?q?=0D=0A?=';
    const text = `one\r\n.\r\nRCPT TO:<d@example.org>\nhttps://example.org/#${"k".repeat(200)}`;
    await mailer.send({ to: { name: trick, address: "a@example.org" }, subject: trick, text, id: "n-1" });
    const [mail, ...more] = server.received;
    assert.deepEqual([mail?.recipients, more], [["a@example.org"], []]);
    assert.equal(mail?.subject, 'Zoë", <b@example.org> Bcc: c@example.org = ?utf-8?q?=0D=0A?=');
    assert.equal(mail?.text.trim(), text.replaceAll("\r", ""));
    assert.ok(!mail?.headers.some(({ key }) => key === "bcc"));
    assert.equal(mail?.headers.find(({ key }) => key === "message-id")?.value, "<n-1@example.org>");
    await assert.rejects(mailer.send(hello("a@example.org, b@example.org")), { trouble: "refused" });
  });

  it("tells one address's trouble from the server's, and quotes no address", async (t) => {
    const { server, mailer } = await setUp(t);
    const replies = {
      "550 5.1.1 <a@example.org>: User unknown in relay recipient table": "refused",
      "452 4.2.2 Mailbox full": "deferred",
      "554 5.7.1 <a@example.org>: Relay access denied": "settings",
      "550 5.4.5 Daily sending quota exceeded": "down",
    };
    for (const [reply, trouble] of Object.entries(replies)) {
      server.refusals.set("a@example.org", reply);
      const error: MailError = await mailer.send(hello("a@example.org")).then(assert.fail as never, (error) => error);
      assert.deepEqual([error.trouble, error.message.includes("@")], [trouble, false]);
    }
    await mailer.send(hello("b@example.org"));

    await server.stop();
    await assert.rejects(mailer.send(hello("b@example.org")), { trouble: "down" });
    await assert.rejects(mailer.check(), /nothing is listening there/);
    await server.restart();
    await mailer.send(hello("b@example.org"));
    assert.equal(server.received.length, 2);
  });

  it("says when the login is wrong", async (t) => {
    const { mailer } = await setUp(t, { GUILDHALL_SMTP_PASSWORD: "wrong" });
    await assert.rejects(mailer.check(), { trouble: "settings", message: /refused the login/ });
  });

  it("sends nothing to a server that will not encrypt, where that is demanded", async (t) => {
    const { server } = await setUp(t);
    const mailer = openMailer({ ...readMailSettings(server.env), tls: "starttls" });
    t.after(mailer.close);
    await assert.rejects(mailer.send(hello("a@example.org")), { trouble: "settings", message: /no secure connection/ });
    assert.deepEqual(server.received, []);
  });
});
