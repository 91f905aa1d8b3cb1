import { DAY, hasPassed, type Task } from "@guildhall/sdk";
import { getBank } from "@guildhall/sdk/bank";
import type { Agreement } from "@guildhall/sdk/escrow";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { useNow } from "@/chain/head";
import { useChainQuery } from "@/chain/queries";
import { BallotTitle } from "@/features/ballots";
import { BankName } from "@/features/bank";
import { AgreementTitle, HideInvitation } from "@/features/escrow";
import { Row } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { agreementPath, ballotPath, bankPath } from "@/ui/paths";
import { Sentence } from "@/ui/Sentence";
import { Time } from "@/ui/Time";

interface Props {
  task: Task;
  account: Address;
  agreements: Agreement[];
}

export function TaskRow({ task: { record, action, due, invitation, ifIgnored }, account, agreements }: Props) {
  const now = useNow();
  const aside = due !== undefined && (
    <Badge tone={hasPassed(due, now + 3 * DAY) ? "warn" : "neutral"}>
      Due <Time time={due} show="relative" />
    </Badge>
  );
  const row = (about: ReactNode) => ({
    title: action,
    aside,
    detail: (
      <>
        {about}
        {ifIgnored && (
          <p className="mt-1 wrap-anywhere">
            <span className="font-medium">If nobody acts:</span> <Sentence text={ifIgnored} />
          </p>
        )}
      </>
    ),
  });

  if (record.kind === "bank") {
    return (
      <Row
        href={bankPath(record.address)}
        {...row(
          <>
            Bank · <NameOfBank address={record.address} />
          </>,
        )}
      />
    );
  }
  if (record.kind === "ballot") {
    return (
      <Row
        href={ballotPath(record.id)}
        {...row(
          <>
            Ballot · <BallotTitle id={record.id} />
          </>,
        )}
      />
    );
  }
  const agreement = agreements.find(({ id }) => id === record.id);
  return (
    <Row
      href={agreementPath(record.id)}
      {...row(<>Escrow · {agreement && <AgreementTitle agreement={agreement} />}</>)}
      action={invitation && <HideInvitation account={account} id={record.id} />}
    />
  );
}

function NameOfBank({ address }: { address: Address }) {
  const bank = useChainQuery(["bank", address, undefined], (hall) => getBank(hall, { bank: address })).data;
  return bank ? <BankName bank={bank} /> : null;
}
