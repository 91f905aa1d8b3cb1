import { Fragment } from "react";
import { isAddress } from "viem";
import { Account } from "./Account";
import { Time } from "./Time";

const ADDRESS_OR_TIME = /(\b0x[0-9a-fA-F]{40}\b|\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)/;
const AMOUNT = /(\b\d[\d,.]{0,12} [a-z]?[A-Z]{2,6}\b)/;

/** Keeps a short amount on one line with its unit. */
const withWholeAmounts = (text: string) =>
  [...text.split(AMOUNT).entries()].map(([position, part]) =>
    position % 2 === 0 ? (
      part
    ) : (
      <span key={position} className="whitespace-nowrap">
        {part}
      </span>
    ),
  );

/** One of the SDK's sentences, with names for its addresses and local times for its times. */
export function Sentence({ text }: { text: string }) {
  return text.split(ADDRESS_OR_TIME).map((part, position) => {
    const key = `${position}:${part}`;
    if (position % 2 === 1 && isAddress(part)) return <Account key={key} address={part} midSentence />;
    if (position % 2 === 1 && part.endsWith("Z") && Date.parse(part))
      return <Time key={key} time={Date.parse(part) / 1000} />;
    return <Fragment key={key}>{withWholeAmounts(part)}</Fragment>;
  });
}

/** Several of them, a paragraph each. */
export function Sentences({ texts }: { texts: string[] }) {
  return (
    <div className="space-y-2.5">
      {texts.map((text) => (
        <p key={text}>
          <Sentence text={text} />
        </p>
      ))}
    </div>
  );
}
