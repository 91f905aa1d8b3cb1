import { explainError } from "@guildhall/sdk";
import { type ReactNode, useEffect, useRef } from "react";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { t } from "./trouble.words";

type Worded<Key = keyof typeof t.patterns> = Key extends `code.${infer Code}` ? Code : never;

const isWorded = (code: string): code is Worded => `code.${code}` in t.patterns;

interface Props {
  title?: string;
  error: unknown;
  onRetry?: () => void;
  children?: ReactNode;
}

/** A failure, for someone to whom the SDK's advice about accounts and fees would mean nothing. */
export function Trouble({ title, error, onRetry, children }: Props) {
  const { code } = explainError(error);
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "center" }), []);
  const retry = onRetry && (
    <Button variant="secondary" small onClick={() => onRetry()}>
      {t("again")}
    </Button>
  );
  return (
    <Notice tone="danger" title={title} action={retry}>
      <div ref={place} className="space-y-2">
        <p>{t(isWorded(code) ? `code.${code}` : "other")}</p>
        {children}
      </div>
    </Notice>
  );
}
