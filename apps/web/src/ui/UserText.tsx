import { asText, splitLinks } from "@guildhall/sdk";
import { Fragment } from "react";
import { t } from "./words";

/** Text that a user wrote. It stays text, apart from http(s) and ipfs links. */
export function UserText({ text }: { text: string }) {
  return (
    <p dir="auto" translate="no" className="overflow-y-clip whitespace-pre-wrap wrap-anywhere">
      {splitLinks(text).map((part, position) => {
        const key = `${position}:${part.text}`;
        if (!part.href) return <Fragment key={key}>{part.text}</Fragment>;
        return (
          <a key={key} href={part.href} target="_blank" rel="noreferrer nofollow" className="link">
            {part.text}
          </a>
        );
      })}
    </p>
  );
}

/** A user's words within a line, such as a title. */
export const UserWords = ({ text }: { text: string }) => <bdi translate="no">{text}</bdi>;

/** Stands in for words whose events the node has pruned. */
export const Missing = ({ what }: { what: string }) => (
  <span className="font-normal text-muted italic">{t("missing", { what: asText(what) })}</span>
);
