import { sameAddress } from "@guildhall/sdk";
import {
  getTellerOffer,
  linkPath,
  newSalt,
  planAmendMeeting,
  type Secrecy,
  whyNotChairMeeting,
} from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { useForm } from "react-hook-form";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { BASE_PATH } from "@/chain/site";
import { Button } from "@/ui/Button";
import { copy } from "@/ui/CopyButton";
import { Notice } from "@/ui/Notice";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { draftsStore, saveDraft } from "../draft/drafts";
import { useKept } from "../links/invitees";
import { useDraftsKey, useKnownOpening } from "../secret/queries";
import type { Held } from "../WithMeeting";
import { keepTellers } from "./keepTellers";
import { t } from "./list.words";
import { draftOfSecrecy, newTeller, secrecyOfDraft } from "./secretDraft";
import { TellerFields } from "./TellerFields";
import { TellerList } from "./TellerList";

/** Corrects a draft's `secret` and nothing else. */
function useCorrection({ meeting, agenda }: Held) {
  const hall = useHall();
  return {
    plan: (secret: Secrecy | undefined) =>
      planAmendMeeting(hall, { account: meeting.chair, meeting, ...agenda, ...meeting.rules, secret }),
    /** What the chair's form has kept of this draft would otherwise bring the old tellers back. */
    follow(secret: Secrecy | undefined) {
      const slot = `${meeting.id}`;
      const kept = draftsStore(hall).get()[slot];
      if (kept) saveDraft(hall, slot, { ...kept, secret: draftOfSecrecy(secret) });
    },
  };
}

/** The list of tellers with the chair's tools: their links, and while it is a draft, a way past one who fails. */
export function ChairsTellers({ children, ...held }: Held & { children: ReactNode }) {
  const { meeting, agenda } = held;
  const { secret } = agenda;
  const invitees = useKept(meeting.id);
  const isMade = useDraftsKey(held).data?.ready;
  const opening = useKnownOpening(held);
  const correction = useCorrection(held);
  const [salt, setSalt] = useState(newSalt);
  const mayCorrect = !whyNotChairMeeting("amend", meeting, meeting.chair, useNow());
  if (!secret) return null;

  const codeOf = (teller: Address) =>
    invitees?.find(({ role, address }) => role === "teller" && sameAddress(address, teller))?.code;
  function copyLink(teller: Address) {
    const code = codeOf(teller);
    void copy(location.origin + BASE_PATH + linkPath({ meeting: meeting.id, role: "teller", code }), t("copied"));
  }
  const actionsFor = (teller: Address, seat: number) =>
    meeting.status !== "Counted" && (
      <span className="flex max-sm:-ml-3 max-sm:w-full">
        <Button
          variant="quiet"
          small
          aria-label={t("copyLinkOf", { number: seat + 1 })}
          onClick={() => copyLink(teller)}
        >
          {t("copyLink")}
        </Button>
        {mayCorrect && (
          <FormDialog variant="quiet" small label={t("replaceTeller", { number: seat + 1 })}>
            {(close) => <Replacement {...held} seat={seat} onDone={close} />}
          </FormDialog>
        )}
      </span>
    );
  const restarted = { ...secret, salt };
  return (
    <TellerList {...held} actionsFor={actionsFor}>
      {(isMade === false || (opening?.needed ?? 0) > 0) && secret.tellers.some(codeOf) && (
        <UnlessPaid id={meeting.id} />
      )}
      {isMade === false && <p className="text-sm">{t("chairLead")}</p>}
      {(opening?.needed ?? 0) > 0 && <p className="text-sm">{t("remind")}</p>}
      {children}
      {mayCorrect && (
        <details className="text-sm print:hidden">
          <summary className="min-h-6 text-accent">{t("lostFile")}</summary>
          <p className="my-2">{t("restartLead")}</p>
          <WriteButton
            variant="secondary"
            small
            plan={() => correction.plan(restarted)}
            onDone={() => {
              correction.follow(restarted);
              setSalt(newSalt());
            }}
          >
            {t("restart")}
          </WriteButton>
        </details>
      )}
    </TellerList>
  );
}

/** A link can pay no fee, so its teller can do nothing while the relay does not. */
function UnlessPaid({ id }: { id: bigint }) {
  const hall = useHall();
  const { data: offer } = useQuery({
    queryKey: ["teller offer", id],
    queryFn: () => getTellerOffer(hall, { meeting: id }),
    refetchInterval: 10_000,
  });
  if (!offer || offer.sponsored) return null;
  return (
    <Notice tone="danger" title={t("unpaid")}>
      {t("unpaidText")}
    </Notice>
  );
}

function Replacement({ seat, onDone, ...held }: Held & { seat: number; onDone(): void }) {
  const hall = useHall();
  const correction = useCorrection(held);
  const [blank] = useState(() => newTeller(hall));
  const form = useForm({ defaultValues: { teller: blank } });
  const planned = useRef<Secrecy>(undefined);
  return (
    <WriteForm
      form={form}
      plan={async ({ teller }) => {
        const published = draftOfSecrecy(held.agenda.secret);
        const draft = { ...published, tellers: published.tellers.with(seat, teller) };
        planned.current = await secrecyOfDraft(hall, draft);
        const plan = await correction.plan(planned.current);
        // Before it is sent, since the page may be gone by the time that it is mined.
        await keepTellers(hall, held.meeting.id, draft);
        return plan;
      }}
      onDone={() => {
        correction.follow(planned.current);
        onDone();
      }}
    >
      <p className="text-sm text-muted">{t("replaceLead")}</p>
      <TellerFields name="teller" />
    </WriteForm>
  );
}
