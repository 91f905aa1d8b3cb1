import { asAccount, type Message, resolveAccount } from "@guildhall/sdk";
import { asWeight, type Ballot, getVoter, isRollComplete, isWeighted, type VoterState } from "@guildhall/sdk/ballots";
import { useState } from "react";
import { FormProvider, useForm } from "react-hook-form";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { useTypedText } from "@/forms/useTypedText";
import { Button } from "@/ui/Button";
import { Words } from "@/ui/Words";
import { plainError } from "@/words/plain";
import { t } from "./roll.words";

function answer(ballot: Ballot, address: Address, voter: VoterState | null): Message {
  const who = asAccount(address);
  if (!voter) return t.message(isRollComplete(ballot) ? "absent" : "absentSoFar", { who });
  if (!isWeighted(ballot)) return t.message(voter.voted ? "voted.equal" : "due.equal", { who });
  return t.message(voter.voted ? "voted.weighted" : "due.weighted", {
    who,
    weight: asWeight(voter.weight, ballot.roll),
  });
}

export function LookUp({ ballot }: { ballot: Ballot }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { member: "" } });
  useTypedText(form, "look-up");
  const [address, setAddress] = useState<Address>();
  const found = useChainQuery(
    ["voter", ballot.id, address],
    address && (async (hall) => (await getVoter(hall, { ballot, account: address })) ?? null),
  );
  const submit = form.handleSubmit(
    ({ member }) =>
      resolveAccount(hall, member).then(setAddress, (error: unknown) =>
        form.setError("member", { message: plainError(error) }),
      ),
    () => setAddress(undefined),
  );

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={submit} className="space-y-2 border-t border-rule pt-4 print:hidden">
        <AccountField name="member" label={t("lookUpField")} hint={t("lookUpHint")} />
        <Button type="submit" variant="secondary" small>
          {t("lookUp")}
        </Button>
        <div role="status" className="text-sm">
          {address && (
            <Loaded query={found} what={t("what")} rows={1}>
              {(voter) => (
                <p className="rounded-md bg-sunken p-3">
                  <Words of={answer(ballot, address, voter)} />
                </p>
              )}
            </Loaded>
          )}
        </div>
      </form>
    </FormProvider>
  );
}
