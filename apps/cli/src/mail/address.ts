const LOCAL_PART = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+)*$/u;
const DOMAIN = /^[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)*$/u;

/** Whether this is one bare address, with nothing in it that a header could read as a second. */
export function isMailAddress(text: string): boolean {
  const [local = "", domain = "", ...more] = text.split("@");
  return text.length <= 254 && more.length === 0 && LOCAL_PART.test(local) && DOMAIN.test(domain);
}

export interface Mailbox {
  name?: string | undefined;
  address: string;
}
