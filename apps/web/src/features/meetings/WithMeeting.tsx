import type { Meeting, TitledAgenda } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import { Loaded } from "@/chain/Loaded";
import { PageHeader } from "@/ui/Page";
import { t } from "./page.words";
import { MEETINGS_PATH } from "./paths";
import { useAgenda, useMeeting, useMember } from "./queries";

/** What most parts of a meeting's pages are given. */
export interface Held {
  meeting: Meeting;
  agenda: TitledAgenda;
}

interface Props {
  children(held: Held): ReactNode;
}

function Unloaded() {
  return <PageHeader back={{ href: MEETINGS_PATH, label: t("back") }} title={t("meeting")} />;
}

/** Loads the meeting that the page's address names, with its questions. */
export function WithMeeting({ children }: Props) {
  const meeting = useMeeting();
  return (
    <>
      {!meeting.data && meeting.errorUpdateCount > 0 && <Unloaded />}
      <Loaded query={meeting} what={t("what")} rows={8}>
        {(found) => (
          <WithAgenda key={found.id} meeting={found}>
            {children}
          </WithAgenda>
        )}
      </Loaded>
    </>
  );
}

function WithAgenda({ meeting, children }: Props & { meeting: Meeting }) {
  // Asked for now, so that it does not wait a round trip for the questions.
  useMember(meeting);
  const agenda = useAgenda(meeting);
  return (
    <>
      {!agenda.data && agenda.errorUpdateCount > 0 && <Unloaded />}
      <Loaded query={agenda} what={t("what")} rows={8}>
        {(found) => children({ meeting, agenda: found })}
      </Loaded>
    </>
  );
}
