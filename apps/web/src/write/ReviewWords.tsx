import type { Plan } from "@guildhall/sdk";
import { getAddress } from "viem";
import { Account } from "@/ui/Account";
import { Notice } from "@/ui/Notice";
import { Sentence } from "@/ui/Sentence";

/** A sentence that names a user's words in quotation marks, cut into its own parts and theirs. */
function aroundQuotation(sentence: string, { quoted = [] }: Plan) {
  const quote = quoted.map(({ text }) => `“${text}”`).find((text) => sentence.includes(text)) ?? "";
  const at = quote ? sentence.indexOf(quote) : sentence.length;
  return { sentence, before: sentence.slice(0, at), quote, after: sentence.slice(at + quote.length) };
}

export function ReviewWords({ plan }: { plan: Plan }) {
  const sentences = plan.sentences.map((sentence) => aroundQuotation(sentence, plan));
  const ownWords = [...sentences.flatMap(({ before, after }) => [before, after]), ...plan.warnings];
  const mentioned = ownWords.join(" ").match(/\b0x[0-9a-f]{40}\b/gi) ?? [];
  const addresses = [...new Set([plan.account, ...mentioned].map((address) => getAddress(address)))];
  return (
    <>
      {plan.quoted && plan.quoted.length > 0 && (
        <dl className="space-y-2 rounded-md bg-sunken p-3">
          {plan.quoted.map(({ label, text }) => (
            <div key={label}>
              <dt className="text-sm wrap-anywhere text-muted">{label}</dt>
              <dd dir="auto" className="overflow-y-clip whitespace-pre-wrap wrap-anywhere">
                {text}
              </dd>
            </div>
          ))}
        </dl>
      )}
      <div className="space-y-2.5">
        {sentences.map(({ sentence, before, quote, after }) => (
          <p key={sentence}>
            <Sentence text={before} />
            {quote && <bdi className="wrap-anywhere">{quote}</bdi>}
            <Sentence text={after} />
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
