import { Failure } from "@/ui/Failure";
import { PageHeader } from "@/ui/Page";

export function BrokenSetup({ error }: { error: unknown }) {
  return (
    <>
      <PageHeader
        title="This site is not set up correctly"
        lead="Your money and votes are on the network, and this does not affect them. Pass the cause on to whoever runs the site."
      />
      <Failure error={error} onRetry={() => location.reload()} />
    </>
  );
}
