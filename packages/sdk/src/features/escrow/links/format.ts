// A pay link as text. See "Pay links" in docs/formats.md.
import { base64urlnopad } from "@scure/base";
import { deflateSync, Inflate } from "fflate";
import { bytesToHex, concatBytes, decodeAbiParameters, encodeAbiParameters, hexToBytes, sha256, toBytes } from "viem";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { decodeText } from "../../../values/file.ts";
import { say } from "./format.words.ts";
import { LINK_FIELDS, type PayLink } from "./link.ts";

const VERSION = 1;

/** The longest terms, with room for the signatures of a large Safe. */
const MOST_BYTES = 32_768;
/** The most bytes or characters that are searched for a link. */
export const LINK_FILE_LIMIT = 262_144;
/** Deflate expands about a thousandfold at most, so a piece this long cannot overshoot the limit by much. */
const PIECE = 64;

const CONTENT = [
  { type: "uint64" },
  { type: "address" },
  { type: "tuple", components: LINK_FIELDS },
  { type: "bytes" },
] as const;

/** Every version keeps this frame, so that a damaged link is never taken for a newer one. */
const FRAME = /((?:key=([\w-]*)&)?pay=(\d{1,6})\.([\w-]*))\.([0-9a-f]{8})/g;

const checksumOf = (text: string) => sha256(toBytes(text)).slice(2, 10);

const contentOf = ({ chainId, escrow, message, signature }: PayLink) =>
  encodeAbiParameters(CONTENT, [BigInt(chainId), escrow, message, signature]);

/**
 * What follows the `#` in a pay link's address. A browser sends that part to no server.
 *
 * @example
 * const url = `https://example.org/pay/#${payLinkFragment(link)}`;
 */
export function payLinkFragment(link: PayLink): string {
  const body = base64urlnopad.encode(deflateSync(hexToBytes(contentOf(link)), { level: 9 }));
  const text = `${link.key ? `key=${link.key}&` : ""}pay=${VERSION}.${body}`;
  return `${text}.${checksumOf(text)}`;
}

export const damaged = (fault: "none" | "large" | "several" | "cut" | "content" | "key") =>
  new GuildhallError("DamagedLink", say(`damaged.${fault}`), { field: "link" });

function inflate(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    size += piece.length;
    if (size > MOST_BYTES) throw damaged("content");
    pieces.push(piece);
  });
  for (let start = 0; start < packed.length; start += PIECE) {
    stream.push(packed.subarray(start, start + PIECE), start + PIECE >= packed.length);
  }
  return concatBytes(pieces);
}

function readBody(body: string): PayLink | undefined {
  try {
    const content = bytesToHex(inflate(base64urlnopad.decode(body)));
    const [chainId, escrow, message, signature] = decodeAbiParameters(CONTENT, content);
    const link = { chainId: Number(chainId), escrow, message, signature };
    // Decoding lets through a number too large for its field, and a text that is not UTF-8.
    return contentOf(link) === content ? link : undefined;
  } catch {
    return undefined;
  }
}

/** Mail wraps a link, quotes it and escapes it, and a scanner may put it inside an address of its own. */
const unwrap = (text: string) =>
  text
    .replace(/[\s>\p{Default_Ignorable_Code_Point}]/gu, "")
    .replace(/&amp;|%26/g, "&")
    .replace(/%3d/gi, "=");

/**
 * Reads a pay link from its address, its fragment, its file, or a message that has it. It asks the network nothing.
 * It throws `DamagedLink` or `NewerVersion`.
 *
 * @example
 * const link = parsePayLink(await readFile("pay-link.txt"));
 */
export function parsePayLink(input: string | Uint8Array): PayLink {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) throw damaged("none");
  if (input.length > LINK_FILE_LIMIT) throw damaged("large");
  const text = unwrap(decodeText(input));
  const whole = [...text.matchAll(FRAME)].filter(([, covered = "", , , , sum]) => checksumOf(covered) === sum);
  const [first] = whole;
  if (!first) throw damaged(/pay=|key=|\/pay\//i.test(text) ? "cut" : "none");
  if (whole.some(([other]) => other !== first[0])) throw damaged("several");

  const [, , key, version, body = ""] = first;
  refuseNewerVersion(say("what"), Number(version), VERSION);
  const link = Number(version) === VERSION ? readBody(body) : undefined;
  if (!link) throw damaged("content");
  return key ? { ...link, key } : link;
}

/** Chat programs cut or split a message at 4,096 characters. */
const LONGEST_LINK = 4_000;
/** A denser code does not scan well from another phone's screen. */
const LONGEST_QR = 1_200;

/** The ways in which a link can travel. The file always can. */
export interface SharedPayLink {
  url: string;
  fitsMessage: boolean;
  fitsQrCode: boolean;
  /** The text of a file that `parsePayLink` reads. Words for whoever gets it may go before it. */
  file: string;
}

/**
 * @param page The address of a site's pay page.
 * @example
 * const { url, fitsMessage, file } = sharePayLink(link, "https://example.org/pay/");
 */
export function sharePayLink(link: PayLink, page: string): SharedPayLink {
  const url = `${page}#${payLinkFragment(link)}`;
  return { url, fitsMessage: url.length <= LONGEST_LINK, fitsQrCode: url.length <= LONGEST_QR, file: `${url}\n` };
}
