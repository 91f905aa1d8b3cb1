import { asDays } from "@guildhall/sdk";
import { noDeadlineRisk, REVIEW_DAYS } from "@guildhall/sdk/escrow";
import { CheckField, ChoiceField, SelectField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import {
  type Draft,
  hasDeadline,
  hasOneStake,
  hasReview,
  hasStake,
  isJob,
  isPrivate,
  payByBox,
  privacyBox,
} from "./draft";
import { Fold } from "./Fold";
import { t } from "./words";

const REVIEW_CHOICES = [REVIEW_DAYS.min, 7, REVIEW_DAYS.suggested, 21, REVIEW_DAYS.max];

export function TimeFields({ draft, isUpgraded }: { draft: Draft; isUpgraded: boolean }) {
  const viewer = useViewer();
  const isWager = draft.kind === "Wager";
  const isLink = draft.kind === "Link";
  const isSet =
    !hasDeadline(draft) ||
    (hasOneStake(draft) && draft.atDeadline === "second") ||
    (isLink ? draft.hasExpiry : !isWager && draft.hasPayBy);
  return (
    <>
      {hasDeadline(draft) && <TimeField name="deadline" label={t("deadline")} hint={deadlineHint(draft)} />}
      {isWager && <PayBy draft={draft} />}
      {isUpgraded && hasReview(draft) && <ReviewPeriod draft={draft} />}
      {isUpgraded ? <Privacy draft={draft} /> : <p className="text-sm text-muted">{t("public")}</p>}
      {!isLink && hasStake(draft, viewer) && (
        <CheckField name="payNow" label={t(draft.kind === "Purchase" ? "payPriceNow" : "payNow")} />
      )}
      <Fold title={t("timeFold")} isSet={isSet}>
        {hasDeadline(draft) && hasOneStake(draft) && <AtDeadline draft={draft} />}
        {isLink ? <Expiry draft={draft} /> : <NoDeadline draft={draft} />}
        {!isLink && !isWager && <PayBy draft={draft} />}
        <HelpLink topic="deadline">{t("deadlineHelp")}</HelpLink>
      </Fold>
    </>
  );
}

function deadlineHint(draft: Draft): string {
  if (!isJob(draft)) return draft.kind === "Wager" ? t("wagerDeadlineHint") : "";
  return t(draft.atDeadline === "second" ? "thenToSeller" : "thenToClient");
}

function ReviewPeriod({ draft }: { draft: Draft }) {
  const side = draft.kind === "Link" ? "seller" : "client";
  return (
    <SelectField
      name="reviewDays"
      label={t("review")}
      hint={t(draft.reviewDays === "0" ? "noReviewHint" : `reviewHint.${side}`)}
    >
      {REVIEW_CHOICES.map((days) => (
        <option key={days} value={days}>
          {days === REVIEW_DAYS.suggested ? t("suggested", { period: asDays(days) }) : plain(asDays(days))}
        </option>
      ))}
      <option value="0">{t("noReview")}</option>
    </SelectField>
  );
}

function Privacy({ draft }: { draft: Draft }) {
  const hint = (
    <>
      {t(isPrivate(draft) ? "privateHint" : "public")} <HelpLink topic="private">{t("privateHelp")}</HelpLink>
    </>
  );
  return <CheckField key={privacyBox(draft)} name={privacyBox(draft)} label={t("private")} hint={hint} />;
}

const AtDeadline = ({ draft }: { draft: Draft }) => (
  <ChoiceField
    name="atDeadline"
    label={t("atDeadline")}
    choices={[
      { value: "back", label: t(isJob(draft) ? "backToClient" : "backToFirst"), hint: t("backHint") },
      { value: "second", label: t(isJob(draft) ? "toSeller" : "toSecond"), hint: t("onwardHint") },
    ]}
  />
);

const NoDeadline = ({ draft }: { draft: Draft }) => (
  <>
    <CheckField name="noDeadline" label={t("noDeadline")} />
    {draft.noDeadline && (
      <Notice tone="warn">
        <Words of={noDeadlineRisk()} />
      </Notice>
    )}
  </>
);

const PayBy = ({ draft }: { draft: Draft }) => (
  <>
    <CheckField name={payByBox(draft)} label={t("hasPayBy")} hint={draft.kind === "Wager" && t("payByHint")} />
    {draft[payByBox(draft)] && <TimeField name="payBy" label={t("payBy")} />}
  </>
);

const Expiry = ({ draft }: { draft: Draft }) => (
  <>
    <CheckField name="hasExpiry" label={t("hasExpiry")} hint={t("expiryHint")} />
    {draft.hasExpiry && <TimeField name="expiry" label={t("expiry")} />}
  </>
);
