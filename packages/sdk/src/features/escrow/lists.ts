import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readTitle } from "../../inbox/title.ts";
import type { ListedRecord, RecordLister } from "../../lists/listRecords.ts";
import { asAmount } from "../../words/message.ts";
import type { Agreement, AgreementStatus } from "./agreement.ts";
import { getAgreementsOf } from "./agreementsOf.ts";
import { titleOf } from "./inbox.ts";
import { say } from "./lists.words.ts";
import { getAgreementRecord } from "./record.ts";
import { listAgreements } from "./search.ts";

async function describe(hall: Hall, agreement: Agreement): Promise<ListedRecord> {
  const { id, status, reason, first, second, arbitrator, asset, firstStake, secondStake, pot, deadline } = agreement;
  const title = await readTitle(titleOf(agreement, () => getAgreementRecord(hall, { agreement })));
  const { details } = agreement;
  const course = {
    reviewDays: details?.reviewDays ?? 0,
    answer: details?.answer,
    requested: details?.request?.amount,
    dueAt: details?.request?.dueAt,
  };
  const held = asAmount(pot, asset);
  return {
    facts: {
      id,
      title,
      status,
      reason,
      first,
      second,
      arbitrator,
      asset,
      firstStake,
      secondStake,
      pot,
      deadline,
      ...course,
    },
    summary: details?.request
      ? say("requested", { pot: held, amount: asAmount(details.request.amount, asset) })
      : say("held", { pot: held }),
  };
}

export const listed: RecordLister<AgreementStatus> = {
  async list(hall, { account, status }) {
    const { agreements } = await (account
      ? getAgreementsOf(hall, { account })
      : listAgreements(hall, { status, limit: Number.MAX_SAFE_INTEGER }));
    const matching = agreements.filter((agreement) => !status || agreement.status === status);
    return inParallel(matching, (agreement) => describe(hall, agreement));
  },
};
