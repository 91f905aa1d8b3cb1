import { explainError, GuildhallError, type Plan, type Wallet } from "@guildhall/sdk";
import {
  newAgreementId,
  planNewAgreement,
  planNewPayLink,
  planSetUpWallet,
  signPayLink,
  type UnsignedPayLink,
} from "@guildhall/sdk/escrow";
import { useRouter } from "next/navigation";
import { useRef } from "react";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { keepLink } from "../links/keptLinks";
import { agreementPath, payPath } from "../paths";
import { newKeptKey, withKey } from "../privacy/keys";
import { type Draft, draftStore, isPrivate, readDraft, readLinkDraft } from "./draft";

/** One field holds a link's price and an agreement's first stake, so that changing the job keeps it. */
function atFormsField(failure: unknown): never {
  const { field, code, messages } = explainError(failure);
  throw field === "price" ? new GuildhallError(code, messages, { field: "firstStake" }) : failure;
}

/** How the form ends: in a transaction and the agreement's page, or in a signature and the link's. */
export function useCreation(draft: Draft, isUpgraded: boolean) {
  const hall = useHall();
  const router = useRouter();
  const reviewed = useRef<{ key: string | undefined; link?: UnsignedPayLink; fragment?: string }>({ key: undefined });

  async function plan(values: Draft, account: Address): Promise<Plan> {
    const key = isUpgraded && isPrivate(values) ? (reviewed.current.key ?? newKeptKey()) : undefined;
    reviewed.current = { key };
    if (values.kind !== "Link") {
      const agreement = await readDraft(hall, values, account);
      return planNewAgreement(hall, { ...agreement, account, key, ...(!isUpgraded && { reviewDays: 0 }) });
    }
    const planned = await planNewPayLink(hall, { ...(await readLinkDraft(hall, values, account)), key }).catch(
      atFormsField,
    );
    reviewed.current.link = planned.link;
    return planned;
  }

  async function sign(wallet: Wallet) {
    const signing = reviewed.current;
    if (!signing.link) return;
    // Kept at once: she may have gone to another page while her wallet was open.
    signing.fragment = keepLink(hall, await signPayLink(hall, { wallet, link: signing.link }));
    draftStore(hall).set({});
  }

  function remedy(failure: unknown) {
    const account = reviewed.current.link?.message.seller;
    return account && explainError(failure).field === "wallet" ? planSetUpWallet(hall, { account }) : undefined;
  }

  function onDone(receipt: TransactionReceipt | undefined) {
    const { key, fragment } = reviewed.current;
    reviewed.current = { key: undefined };
    draftStore(hall).set({});
    if (receipt) router.push(withKey(agreementPath(newAgreementId(hall, receipt)), key));
    else if (fragment) router.push(payPath(fragment));
  }

  return { plan, sign: draft.kind === "Link" ? sign : undefined, remedy, onDone };
}
