import { resolveAccount } from "@guildhall/sdk";
import { type Bank, findDepositors, planReturnBalance } from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { Account } from "@/ui/Account";
import { Card } from "@/ui/Page";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { useInEther } from "./ether";

/** Who still has money in a destroyed bank, so that anyone can send it back to them before the sweep. */
export function Unclaimed({ bank }: { bank: Bank }) {
  const hall = useHall();
  const inEther = useInEther();
  // After destruction, no balance can change unless the holdings do.
  const depositors = useFixedQuery(["depositors", bank.address, bank.holdings], (hall) => findDepositors(hall, bank));
  return (
    <Card title="Not yet claimed">
      <p className="text-sm text-muted">Anyone can send a depositor their balance, for only the network fee.</p>
      <Loaded query={depositors} what="the depositors" rows={2}>
        {({ found, unlisted }) => (
          <ul className="divide-y divide-rule">
            {found.map(({ account, balance }) => (
              <li key={account} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5">
                <span className="min-w-0 flex-1 basis-32">
                  <Account address={account} />
                </span>
                <span className="font-medium wrap-anywhere">{inEther(balance)}</span>
                <WriteButton
                  variant="secondary"
                  small
                  aria-label={`Send back to ${account}`}
                  plan={(sender) => planReturnBalance(hall, sender, bank.address, account)}
                >
                  Send back
                </WriteButton>
              </li>
            ))}
            {unlisted > 0n && (
              <li className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5">
                <span className="min-w-0 flex-1 basis-48">
                  {inEther(unlisted)} belongs to depositors who cannot be listed here.
                </span>
                <FormDialog label="Send back by address" small>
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
        planReturnBalance(hall, sender, bank.address, await resolveAccount(hall, depositor))
      }
      onDone={close}
    >
      <AccountField name="depositor" label="Depositor" />
    </WriteForm>
  );
}
