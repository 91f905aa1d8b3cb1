import { asAmount, getHoldings, knownAssets } from "@guildhall/sdk";
import type { Address } from "viem";
import { useDisconnect } from "wagmi";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { Button, ButtonLink } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { t } from "./dialog.words";

export function AccountDialog({ viewer, onClose }: { viewer: Address; onClose(): void }) {
  const { connectors, disconnect } = useDisconnect();
  const leave = () => {
    for (const connector of connectors) disconnect({ connector });
    onClose();
  };
  return (
    <Dialog open onClose={onClose} title={t("account")}>
      <p>
        <Account address={viewer} full />
      </p>
      <Holdings account={viewer} />
      <div className="flex flex-wrap justify-end gap-3">
        <ButtonLink href="/names/" variant="secondary" onClick={onClose}>
          {t("addressBook")}
        </ButtonLink>
        <Button variant="secondary" onClick={leave}>
          {t("disconnect")}
        </Button>
      </div>
    </Dialog>
  );
}

function Holdings({ account }: { account: Address }) {
  const holdings = useChainQuery(["wallet", account], (hall) =>
    Promise.all(
      knownAssets(hall.config).map(async (asset) => asAmount(await getHoldings(hall, { asset, account }), asset)),
    ),
  );
  return (
    <div>
      <p className="eyebrow mb-1">{t("holdings")}</p>
      <Loaded query={holdings} what={t("holdings.what")} rows={2}>
        {(amounts) =>
          [...amounts.entries()].map(([position, amount]) => (
            <p key={position}>
              <Amount value={amount} rounded />
            </p>
          ))
        }
      </Loaded>
    </div>
  );
}
