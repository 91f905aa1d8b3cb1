import { formatAmount, getHoldings, knownAssets } from "@guildhall/sdk";
import type { Address } from "viem";
import { useDisconnect } from "wagmi";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { Button, ButtonLink } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";

export function AccountDialog({ viewer, onClose }: { viewer: Address; onClose(): void }) {
  const { connectors, disconnect } = useDisconnect();
  const leave = () => {
    for (const connector of connectors) disconnect({ connector });
    onClose();
  };
  return (
    <Dialog open onClose={onClose} title="Your account">
      <Account address={viewer} full />
      <Holdings account={viewer} />
      <div className="flex flex-wrap justify-end gap-3">
        <ButtonLink href="/names/" variant="secondary" onClick={onClose}>
          Address book
        </ButtonLink>
        <Button variant="secondary" onClick={leave}>
          Disconnect
        </Button>
      </div>
    </Dialog>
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
