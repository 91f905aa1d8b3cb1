"use client";

import { shortAddress } from "@guildhall/sdk";
import { listJuries } from "@guildhall/sdk/jury";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Button, ButtonLink } from "@/ui/Button";
import { Link } from "@/ui/Link";
import { Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { JurySummary } from "./JurySummary";

export function JuryList() {
  return (
    <>
      <PageHeader
        back={{ href: "/agreements/", label: "Escrow" }}
        title="Juries"
        lead="A jury can be an agreement's arbitrator, and decides a dispute by ballot. Anyone can form one under any name, so go by its members."
        actions={<ButtonLink href="/juries/new/">Form a jury</ButtonLink>}
      />
      <Juries />
    </>
  );
}

export function JuryChooser({ onChoose }: { onChoose(jury: Address): void }) {
  return (
    <>
      <p className="text-muted">
        Go by the members, not the name. You can also{" "}
        <Link href="/juries/new/" className="link">
          form a jury
        </Link>
        : what you have typed here is kept.
      </p>
      <Juries onChoose={onChoose} />
    </>
  );
}

function Juries({ onChoose }: { onChoose?(jury: Address): void }) {
  return (
    <Loaded query={useChainQuery(["juries"], listJuries)} what="the juries" rows={4}>
      {(juries) =>
        juries.length === 0 ? (
          <Empty title="Nobody has formed a jury yet" />
        ) : (
          <Paged items={juries.toReversed()} size={10}>
            {(page) => (
              <Rows label="Juries">
                {page.map((jury) => (
                  <li key={jury.address} className="flex items-center justify-between gap-4 p-4 sm:px-6">
                    <JurySummary jury={jury} />
                    {onChoose && (
                      <Button
                        variant="secondary"
                        small
                        aria-label={`Choose jury ${shortAddress(jury.address)}`}
                        onClick={() => onChoose(jury.address)}
                      >
                        Choose
                      </Button>
                    )}
                  </li>
                ))}
              </Rows>
            )}
          </Paged>
        )
      }
    </Loaded>
  );
}
