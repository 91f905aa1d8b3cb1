import { resolveAccount } from "@guildhall/sdk";
import {
  type Bank,
  type BankAction,
  bankRefusal,
  planAcceptHandover,
  planCancelHandover,
  planDestroyBank,
  planHandOverBank,
} from "@guildhall/sdk/bank";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { AccountField } from "@/forms/AccountField";
import { Account } from "@/ui/Account";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";

export function OwnerActions({ bank }: { bank: Bank }) {
  const hall = useHall();
  const now = useNow();
  const may = (action: BankAction) => !bankRefusal(bank, action, now);
  const { address, nextOwner, claimsEndAt } = bank;
  if (!may("handOver")) return null;

  return (
    <Card title="You own this bank" className="print:hidden">
      {nextOwner && (
        <p className="text-sm">
          Waiting for <Account address={nextOwner} midSentence /> to accept it. Until then it is yours.
        </p>
      )}
      {claimsEndAt && !may("sweep") && (
        <p className="text-sm">
          You can sweep what is unclaimed from <Time time={claimsEndAt} />.
        </p>
      )}
      <div className="grid gap-3">
        {nextOwner && (
          <WriteButton variant="secondary" plan={(owner) => planCancelHandover(hall, owner, address)}>
            Cancel the handover
          </WriteButton>
        )}
        <FormDialog label="Hand over the bank">{(close) => <HandoverForm bank={bank} close={close} />}</FormDialog>
        {may("destroy") && (
          <WriteButton variant="danger" confirmPhrase="destroy" plan={(owner) => planDestroyBank(hall, owner, address)}>
            Destroy the bank
          </WriteButton>
        )}
      </div>
    </Card>
  );
}

function HandoverForm({ bank, close }: { bank: Bank; close(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { to: "" } });
  return (
    <WriteForm
      form={form}
      plan={async ({ to }, owner) => planHandOverBank(hall, owner, bank.address, await resolveAccount(hall, to))}
      onDone={close}
    >
      <p>You offer the bank, and the next owner accepts it on this page. A mistyped address therefore loses nothing.</p>
      <AccountField name="to" label="Next owner" hint="A person, or a Safe so that several people must agree." />
    </WriteForm>
  );
}

/** The second step of a handover, for whoever was offered the bank. */
export function HandoverOffer({ bank }: { bank: Bank }) {
  const hall = useHall();
  const now = useNow();
  if (bankRefusal(bank, "acceptHandover", now)) return null;
  return (
    <Notice
      tone="accent"
      title="You have been offered this bank"
      action={
        <WriteButton plan={(account) => planAcceptHandover(hall, account, bank.address)}>Become the owner</WriteButton>
      }
    >
      <Account address={bank.owner} midSentence /> stays its owner until you accept.
    </Notice>
  );
}
