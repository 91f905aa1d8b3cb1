import { explainError } from "@guildhall/sdk";
import { Button } from "./Button";
import { Notice } from "./Notice";
import { Sentences } from "./Words";
import { t } from "./words";

/** An error as a sentence, with the technical cause folded away. Declining in the wallet is shown calmly. */
export function Failure({
  title,
  error,
  onRetry,
}: {
  title?: string;
  error: unknown;
  onRetry?: (() => void) | undefined;
}) {
  const { code, messages, details } = explainError(error);
  const message = <Sentences of={messages} />;
  const retry = onRetry && (
    <Button variant="secondary" small onClick={() => onRetry()}>
      {t("tryAgain")}
    </Button>
  );
  if (code === "Rejected") return <Notice action={retry}>{message}</Notice>;

  return (
    <Notice tone="danger" title={title} action={retry}>
      <p>{message}</p>
      {details && (
        <details className="mt-2">
          <summary className="min-h-6 text-muted">{t("details")}</summary>
          <p translate="no" className="text-xs whitespace-pre-wrap wrap-anywhere">
            {details}
          </p>
        </details>
      )}
    </Notice>
  );
}
