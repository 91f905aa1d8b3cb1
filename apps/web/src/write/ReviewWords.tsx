import type { Plan } from "@guildhall/sdk";
import { getAddress } from "viem";
import { Account } from "@/ui/Account";
import { Notice } from "@/ui/Notice";
import { Sentence } from "@/ui/Sentence";

export function ReviewWords({ plan }: { plan: Plan }) {
  const mentioned = [...plan.sentences, ...plan.warnings].join(" ").match(/\b0x[0-9a-f]{40}\b/gi) ?? [];
  const addresses = [...new Set([plan.account, ...mentioned].map((address) => getAddress(address)))];
  return (
    <>
      <div className="space-y-2.5">
        {plan.sentences.map((text) => (
          <p key={text}>
            <Sentence text={text} />
          </p>
        ))}
      </div>
      {plan.warnings.length > 0 && (
        <Notice tone="warn">
          {plan.warnings.map((text) => (
            <p key={text} className="not-first:mt-2">
              <Sentence text={text} />
            </p>
          ))}
        </Notice>
      )}
      <details className="text-sm">
        <summary className="min-h-6 text-muted">Addresses in full</summary>
        <ul className="mt-2 space-y-2">
          {addresses.map((address) => (
            <li key={address}>
              <Account address={address} full />
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
