import { type Bank, type BankAction, isOnOffer, planSweepBank } from "@guildhall/sdk/bank";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { MainAction } from "@/ui/MainAction";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog } from "@/write/WriteForm";
import { DepositForm, PaymentForm, WithdrawalForm } from "./MoneyForms";
import { t } from "./money.words";

/** Equal shares of a phone's width, with the main one last, under the thumb. */
const SHARE = "max-sm:flex-1 max-sm:px-2 sm:min-w-32";

export function MoneyActions({ bank }: { bank: Bank }) {
  const hall = useHall();
  const now = useNow();
  const offers = (action: BankAction) => isOnOffer(bank, action, now);
  if (!offers("withdraw") && !offers("sweep")) return null;

  return (
    <section aria-label={t("canDo")} className="max-sm:contents">
      <MainAction>
        {offers("sweep") && (
          <WriteButton
            variant={offers("withdraw") ? "secondary" : "primary"}
            className={SHARE}
            plan={(account) => planSweepBank(hall, { account, bank })}
          >
            {t("sweep")}
          </WriteButton>
        )}
        {offers("withdraw") && (
          <FormDialog label={t("withdraw")} variant={offers("deposit") ? "secondary" : "primary"} className={SHARE}>
            {(close) => <WithdrawalForm bank={bank} close={close} />}
          </FormDialog>
        )}
        {offers("transfer") && (
          <FormDialog label={t("pay")} title={t("pay.title")} className={SHARE}>
            {(close) => <PaymentForm bank={bank} close={close} />}
          </FormDialog>
        )}
        {offers("deposit") && (
          <FormDialog label={t("deposit")} variant="primary" className={SHARE}>
            {(close) => <DepositForm bank={bank} close={close} />}
          </FormDialog>
        )}
      </MainAction>
    </section>
  );
}
