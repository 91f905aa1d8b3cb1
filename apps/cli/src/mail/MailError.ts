import { cleanLine } from "@guildhall/sdk";
import type { NodemailerError } from "nodemailer";
import type { MailSettings } from "./settings.ts";

/**
 * `refused` and `deferred` concern one message, for good and for now: go on with the others.
 * `down` and `settings` concern every message. Waiting may mend the first, and only the operator the second.
 */
export type MailTrouble = "refused" | "deferred" | "down" | "settings";

/** Its message holds no address and no password, so it can be logged. */
export class MailError extends Error {
  override readonly name = "MailError";
  readonly trouble: MailTrouble;
  /** The connection was lost with no answer, so the server may have taken the message. */
  readonly mayHaveArrived: boolean;

  constructor(trouble: MailTrouble, message: string, mayHaveArrived = false) {
    super(message);
    this.mayHaveArrived = mayHaveArrived;
    this.trouble = trouble;
  }
}

/** Many servers hold back a refusal of the login or the sender until they are given a recipient. */
const ABOUT_THE_SENDER =
  /^530|relay(ing)? (access )?(denied|not)|(not|unable|permitted) to relay|authenticat|sender (address )?(rejected|refused|verify)|client host/i;
/** The sender's allowance is used up, which comes as a permanent refusal although it passes. */
const OVER_THE_LIMIT = /^421|^\d{3}[ -]5\.4\.5|(sending|daily|hourly|rate) (limit|quota)/i;

const NETWORK: Record<string, string> = {
  ECONNREFUSED: "nothing is listening there",
  ETIMEDOUT: "it did not answer in time",
  EDNS: "its name was not found",
};

const withoutAddresses = (text: string) =>
  cleanLine(text.slice(0, 300))
    .replace(/\S*@\S*/g, "…")
    .replace(/\.$/, "");

export function explainMailError(error: NodemailerError, { host, port }: MailSettings): MailError {
  const { code = "", originalCode = "", command, response = "", responseCode = 0 } = error;
  const server = `The mail server at ${host}:${port}`;
  const said = withoutAddresses(response || error.message);
  const isPermanent = responseCode >= 500;

  if (OVER_THE_LIMIT.test(response)) return new MailError("down", `${server} takes no mail for now: ${said}.`);
  if (code === "EAUTH" && (isPermanent || !responseCode)) {
    const advice = "Check GUILDHALL_SMTP_USER and GUILDHALL_SMTP_PASSWORD.";
    return new MailError("settings", `${server} refused the login: ${said}. ${advice}`);
  }
  if ((code === "ETLS" && isPermanent) || /certificate|SSL routines/i.test(error.message)) {
    const advice = "Check its name and port in GUILDHALL_SMTP_URL.";
    return new MailError("settings", `${server} gave no secure connection: ${said}. ${advice}`);
  }
  if (isPermanent && (command === "MAIL FROM" || ABOUT_THE_SENDER.test(response))) {
    const advice = "Check GUILDHALL_MAIL_FROM and the login.";
    return new MailError("settings", `${server} will not send for this sender: ${said}. ${advice}`);
  }
  if (responseCode && (command === "RCPT TO" || command === "DATA")) {
    const what = command === "DATA" ? "message" : "address";
    return isPermanent
      ? new MailError("refused", `The mail server refused the ${what}: ${said}.`)
      : new MailError("deferred", `The mail server cannot take this ${what} for now: ${said}.`);
  }
  const cause = NETWORK[originalCode] ?? NETWORK[code] ?? said;
  const neverConnected = [originalCode, code].some((each) => each === "ECONNREFUSED" || each === "EDNS");
  return new MailError("down", `${server} cannot be used: ${cause}.`, !responseCode && !neverConnected);
}
