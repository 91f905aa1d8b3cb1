"use client";

import { Failure } from "@/ui/Failure";

export default function PageError({ error, reset }: { error: Error; reset: () => void }) {
  return <Failure title="This page could not be shown" error={error} onRetry={reset} />;
}
