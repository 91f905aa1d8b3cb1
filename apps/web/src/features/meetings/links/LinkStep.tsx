import type { Invitee, Meeting } from "@guildhall/sdk/meetings";
import { Notice } from "@/ui/Notice";
import { useReading } from "@/voting/roll/RollField";
import { t } from "../draft/form.words";
import { useLinks } from "./current";
import { SaveLinks } from "./SaveLinks";

/** On the last step of the chair's form: what its voting links need next. */
export function LinkStep({ published }: { published: Meeting | undefined }) {
  const listed = useReading(true).data?.invitees;
  if (published) return <Unsaved meeting={published} listed={listed} />;
  return listed?.some(({ code }) => code) && <Notice title={t("links.next")}>{t("links.nextText")}</Notice>;
}

function Unsaved({ meeting, listed }: { meeting: Meeting; listed: Invitee[] | undefined }) {
  const links = useLinks(meeting, listed);
  if (!links || links.areSaved) return null;
  return (
    <Notice tone="warn" title={t("links.new")} action={<SaveLinks id={meeting.id} invitees={links.invitees} small />}>
      {t("links.newText")}
    </Notice>
  );
}
