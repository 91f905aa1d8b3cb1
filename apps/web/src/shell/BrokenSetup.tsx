import { Failure } from "@/ui/Failure";
import { PageHeader } from "@/ui/Page";
import { t } from "./words";

export function BrokenSetup({ error }: { error: unknown }) {
  return (
    <>
      <PageHeader title={t("broken.title")} lead={t("broken.lead")} />
      <Failure error={error} onRetry={() => location.reload()} />
    </>
  );
}
