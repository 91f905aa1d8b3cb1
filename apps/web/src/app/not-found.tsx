import { ButtonLink } from "@/ui/Button";
import { PageHeader } from "@/ui/Page";

export default function NotFound() {
  return (
    <>
      <PageHeader
        title="There is no such page"
        lead="The link may be incomplete. Check it, or start from the home page."
      />
      <ButtonLink href="/">Go to the home page</ButtonLink>
    </>
  );
}
