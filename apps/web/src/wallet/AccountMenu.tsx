import { formatAmount, getHoldings, knownAssets } from "@guildhall/sdk";
import { ChevronDown } from "lucide-react";
import { useState } from "react";
import type { Address } from "viem";
import { useDisconnect } from "wagmi";
import { useChainQuery } from "@/chain/queries";
import { Account, AccountLabel } from "@/ui/Account";
import { Button, ButtonLink } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Loaded } from "@/ui/Loaded";
import { useConnectDialog, useViewer } from "./viewer";

export function AccountMenu() {
  const [viewer, connect] = [useViewer(), useConnectDialog()];
  const { connectors, disconnect } = useDisconnect();
  const [open, setOpen] = useState(false);
  if (!viewer) return <Button onClick={connect}>Connect wallet</Button>;

  const leave = () => {
    for (const connector of connectors) disconnect({ connector });
    setOpen(false);
  };
  return (
    <>
      <Button variant="secondary" className="max-w-48" data-testid="account" onClick={() => setOpen(true)}>
        <AccountLabel address={viewer} />
        <ChevronDown aria-hidden className="size-4 shrink-0" />
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} title="Your account">
        <Account address={viewer} full />
        <Holdings account={viewer} />
        <div className="flex flex-wrap justify-end gap-3">
          <ButtonLink href="/names/" variant="secondary" onClick={() => setOpen(false)}>
            Address book
          </ButtonLink>
          <Button variant="secondary" onClick={leave}>
            Disconnect
          </Button>
        </div>
      </Dialog>
    </>
  );
}

function Holdings({ account }: { account: Address }) {
  const holdings = useChainQuery(["wallet", account], (hall) =>
    Promise.all(
      knownAssets(hall.config).map(async (asset) => formatAmount(await getHoldings(hall, asset, account), asset)),
    ),
  );
  return (
    <div>
      <p className="eyebrow mb-1">In your wallet</p>
      <Loaded query={holdings} what="your balances" rows={2}>
        {(amounts) => amounts.map((amount) => <p key={amount}>{amount}</p>)}
      </Loaded>
    </div>
  );
}
