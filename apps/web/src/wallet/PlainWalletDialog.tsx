import { asText } from "@guildhall/sdk";
import { type Connector, useConnect } from "wagmi";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { CopyLink } from "@/ui/CopyButton";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { t } from "./dialog.words";

interface Props {
  onClose(): void;
  onWalletConnect(): void;
}

/** For where RainbowKit's list would be empty: on a phone, where it leaves out the browser's wallets, or with none. */
export default function PlainWalletDialog({ onClose, onWalletConnect }: Props) {
  const { walletConnectId, chain } = useHall().config;
  const { connectors, connect, error, isPending, variables } = useConnect();
  const wallets = connectors.filter(({ type }) => type !== "walletConnect");
  const none = wallets.length === 0 && !walletConnectId;
  const choose = (connector: Connector) => connect({ connector }, { onSuccess: onClose });

  return (
    <Dialog open onClose={onClose} title={none ? t("none.title") : t("choose")}>
      {none && (
        <>
          <p>{t("none.what", { chain: asText(chain.name) })}</p>
          <ul className="list-disc space-y-2 pl-5">
            <li>{t("none.computer")}</li>
            <li>{t("none.phone")}</li>
          </ul>
          <CopyLink />
        </>
      )}
      <div className="grid gap-2 empty:hidden">
        {wallets.map((wallet) => (
          <Button
            key={wallet.uid}
            variant="secondary"
            busy={isPending && variables.connector === wallet}
            onClick={() => choose(wallet)}
          >
            {wallet.icon?.startsWith("data:") && <img alt="" src={wallet.icon} className="size-6 rounded" />}
            <span translate="no">{wallet.name}</span>
          </Button>
        ))}
        {walletConnectId && (
          <Button variant="secondary" onClick={onWalletConnect}>
            {t("walletConnect")}
          </Button>
        )}
      </div>
      <HelpLink topic="wallet">{t("help")}</HelpLink>
      {error && <Failure error={error} />}
    </Dialog>
  );
}
