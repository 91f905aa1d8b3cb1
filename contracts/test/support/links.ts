import { hashTypedData, zeroAddress } from "viem";
import { typedLink } from "../../scripts/signing.ts";
import { CHAIN_ID, DAY, now, send } from "./chain.ts";
import { agreementAt, arbitrator, escrow, first, supply } from "./escrow.ts";
import { plainSigner } from "./signed.ts";

/** A link that asks for 1,200 within a week. `forged` changes what is signed, and leaves what is submitted as it is. */
export async function newLink({ signer = undefined, token = undefined, forged = {}, ...changes } = {}) {
  const key = signer ?? (await plainSigner());
  const time = await now();
  const link = {
    ...{ title: "A logo", terms: "Three drafts", seller: key.address, arbitrator, price: 1200n, salt: 7 },
    ...{ asset: token?.address ?? zeroAddress, deadline: time + 30 * DAY, expiry: time + 7 * DAY },
    ...{ reviewDays: 14, rulingDays: 14, feeBps: 0, paysSellerAtDeadline: false },
    ...changes,
  };
  const { chainId = CHAIN_ID, verifier = escrow.address, ...fields } = forged;
  const signature = await key.signTypedData(typedLink(chainId, verifier, { ...link, ...fields }));
  const hash = hashTypedData(typedLink(CHAIN_ID, escrow.address, link));
  const payment = [link, link.title, link.terms, signature];

  async function pay(from = first, value = token ? 0n : link.price) {
    if (token) await supply(token, from, link.price);
    return send(from, escrow, "payLink", payment, { value });
  }

  return {
    ...link,
    hash,
    payment,
    pay,
    async paid() {
      const { id } = (await pay()).event("AgreementCreated");
      return agreementAt(id, { first, second: link.seller, deadline: link.deadline }, token);
    },
    read: () => escrow.read.getLink([hash, link.seller, link.arbitrator]),
    withdraw: (from = link.seller) => send(from, escrow, "withdrawLink", [hash, link.arbitrator]),
    answer: (accepts, from = link.arbitrator) => send(from, escrow, "answerLink", [hash, link.seller, accepts]),
  };
}
