import { asAccount, asTime, resolveAccount } from "@guildhall/sdk";
import {
  type Bank,
  type BankAction,
  isOnOffer,
  planAcceptHandover,
  planCancelHandover,
  planDestroyBank,
  planHandOverBank,
} from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { AccountField } from "@/forms/AccountField";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { t } from "./owner.words";

export function OwnerCard({ bank }: { bank: Bank }) {
  const hall = useHall();
  const now = useNow();
  const offers = (action: BankAction) => isOnOffer(bank, action, now);
  const { nextOwner, claimsEndAt } = bank;
  if (!offers("handOver")) return null;

  return (
    <Card title={t("title")} className="print:hidden">
      {nextOwner && (
        <p className="text-sm">
          <Words of={t.message("waiting", { next: asAccount(nextOwner) })} />
        </p>
      )}
      {claimsEndAt && !offers("sweep") && (
        <p className="text-sm">
          <Words of={t.message("sweepFrom", { time: asTime(claimsEndAt) })} />
        </p>
      )}
      <div className="grid gap-3">
        {nextOwner && (
          <WriteButton variant="secondary" plan={(account) => planCancelHandover(hall, { account, bank })}>
            {t("cancel")}
          </WriteButton>
        )}
        <FormDialog label={t("handOver")}>{(close) => <HandoverForm bank={bank} close={close} />}</FormDialog>
      </div>
      {offers("destroy") && <Destruction bank={bank} />}
    </Card>
  );
}

/** Folded away, so that an owner who came to pay someone does not meet it. */
function Destruction({ bank }: { bank: Bank }) {
  const hall = useHall();
  return (
    <details className="border-t border-rule pt-3 text-sm">
      <summary className="min-h-6 text-muted">{t("destroy.fold")}</summary>
      <p className="my-3">
        {t("destroy.cost")} <HelpLink topic="bank-destroyed">{t("destroy.help")}</HelpLink>
      </p>
      <WriteButton
        variant="danger"
        className="w-full"
        confirmPhrase={t("destroy.phrase")}
        plan={(account) => planDestroyBank(hall, { account, bank })}
      >
        {t("destroy.button")}
      </WriteButton>
    </details>
  );
}

function HandoverForm({ bank, close }: { bank: Bank; close(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { to: "" } });
  return (
    <WriteForm
      form={form}
      plan={async ({ to }, account) => planHandOverBank(hall, { account, bank, to: await resolveAccount(hall, to) })}
      onDone={close}
    >
      <p>{t("handOver.how")}</p>
      <AccountField name="to" label={t("handOver.to")} hint={t("handOver.toHint")} />
    </WriteForm>
  );
}

/** The second step of a handover, for whoever was offered the bank. */
export function HandoverOffer({ bank }: { bank: Bank }) {
  const hall = useHall();
  if (!isOnOffer(bank, "acceptHandover", useNow())) return null;
  const accept = (
    <WriteButton plan={(account) => planAcceptHandover(hall, { account, bank })}>{t("offered.accept")}</WriteButton>
  );
  return (
    <Notice tone="accent" title={t("offered")} action={accept}>
      <Words of={t.message("offered.until", { owner: asAccount(bank.owner) })} />
    </Notice>
  );
}
