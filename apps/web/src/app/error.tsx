"use client";

import { t } from "@/shell/words";
import { Failure } from "@/ui/Failure";

export default function PageError({ error, reset }: { error: Error; reset: () => void }) {
  return <Failure title={t("crashed.title")} error={error} onRetry={reset} />;
}
