import { type Connector, useConnect } from "wagmi";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { CopyLink } from "@/ui/CopyButton";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";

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
    <Dialog open onClose={onClose} title={none ? "This browser has no wallet" : "Connect a wallet"}>
      {none && (
        <>
          <p>A wallet is a program that holds your account on {chain.name}. You need one to act, and none to read.</p>
          <ul className="list-disc space-y-2 pl-5">
            <li>
              On a computer, install a wallet's browser extension, such as MetaMask or Rabby, and reload this page.
            </li>
            <li>On a phone, copy this page's link and open it in the browser inside your wallet's app.</li>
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
            {wallet.name}
          </Button>
        ))}
        {walletConnectId && (
          <Button variant="secondary" onClick={onWalletConnect}>
            Another app, through WalletConnect
          </Button>
        )}
      </div>
      {error && <Failure error={error} />}
    </Dialog>
  );
}
