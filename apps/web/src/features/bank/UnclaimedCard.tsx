import { asText, resolveAccount } from "@guildhall/sdk";
import { type Bank, findDepositors, planReturnBalance } from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { Account } from "@/ui/Account";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { Ether } from "./Ether";
import { t } from "./unclaimed.words";

/** Who still has money in a destroyed bank, so that anyone can send it back to them before the sweep. */
export function UnclaimedCard({ bank }: { bank: Bank }) {
  const hall = useHall();
  // After destruction, no balance can change unless the holdings do.
  const depositors = useFixedQuery(["depositors", bank.address, bank.holdings], (hall) =>
    findDepositors(hall, { bank }),
  );
  return (
    <Card title={t("title")}>
      <p className="text-sm text-muted">{t("lead")}</p>
      <Loaded query={depositors} what={t("loading")} rows={2}>
        {({ found, unlisted }) => (
          <ul className="divide-y divide-rule">
            {found.map(({ account, balance }) => (
              <li key={account} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5">
                <span className="min-w-0 flex-1 basis-24">
                  <Account address={account} />
                </span>
                <span className="font-medium wrap-anywhere">
                  <Ether wei={balance} />
                </span>
                <WriteButton
                  variant="secondary"
                  small
                  aria-label={t("sendTo", { address: asText(account) })}
                  plan={(sender) => planReturnBalance(hall, { account: sender, bank, depositor: account })}
                >
                  {t("send")}
                </WriteButton>
              </li>
            ))}
            {unlisted > 0n && (
              <li className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5">
                <span className="min-w-0 flex-1 basis-48">
                  <Words of={t.message("unlisted", { amount: asNode(<Ether wei={unlisted} />) })} />
                </span>
                <FormDialog label={t("byAddress")} small>
                  {(close) => <ReturnForm bank={bank} close={close} />}
                </FormDialog>
              </li>
            )}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}

function ReturnForm({ bank, close }: { bank: Bank; close(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { depositor: "" } });
  return (
    <WriteForm
      form={form}
      plan={async ({ depositor }, sender) =>
        planReturnBalance(hall, {
          account: sender,
          bank,
          depositor: await resolveAccount(hall, depositor),
        })
      }
      onDone={close}
    >
      <AccountField name="depositor" label={t("depositor")} />
    </WriteForm>
  );
}
