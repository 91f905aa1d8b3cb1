import { type Message, type Part, partsOf, type Value } from "@guildhall/sdk";
import { Fragment, type ReactNode, use } from "react";
import type { NodeValue } from "@/words/defineWords";
import { currentLanguage } from "@/words/language";
import { Account } from "./Account";
import { Amount } from "./Amount";
import { ReaderContext } from "./reader";
import { Time } from "./Time";

interface Props {
  of: Value;
  /** For the middle of a sentence, where "you" and "the seller" keep their small letter. */
  midSentence?: boolean | undefined;
  /** Spells out each address, as where money is pointed at it. */
  fullAddresses?: boolean | undefined;
}

/** A message of the SDK's or the app's, in the reader's language, with their names for people and their time zone. */
export function Words({ of, midSentence, fullAddresses }: Props) {
  const { account } = use(ReaderContext);
  const parts: (Part | NodeValue)[] = partsOf(of, { language: currentLanguage(), account });

  function show(part: Part | NodeValue, before: Part | NodeValue | undefined): ReactNode {
    if (typeof part === "string") return part;
    switch (part.type) {
      case "account": {
        const opens = before === undefined ? !midSentence : typeof before === "string" && /[.!?] $/.test(before);
        return <Account address={part.address} role={part.role} full={fullAddresses} midSentence={!opens} />;
      }
      case "amount":
        return <Amount value={part} />;
      case "time":
        return <Time time={part.time} />;
      case "text":
        return <bdi translate="no">{part.text}</bdi>;
      case "node":
        return part.node;
    }
  }
  return [...parts.entries()].map(([position, part]) => (
    <Fragment key={position}>{show(part, parts[position - 1])}</Fragment>
  ));
}

/** Several messages, a paragraph each. */
export function Paragraphs({ of }: { of: readonly Message[] }) {
  return (
    <div className="space-y-2.5 empty:hidden">
      {[...of.entries()].map(([position, message]) => (
        <p key={position}>
          <Words of={message} />
        </p>
      ))}
    </div>
  );
}

/** Several messages that run on, as an error's do. */
export function Sentences({ of }: { of: readonly Message[] }) {
  return [...of.entries()].map(([position, message]) => (
    <Fragment key={position}>
      {position > 0 && " "}
      <Words of={message} />
    </Fragment>
  ));
}
