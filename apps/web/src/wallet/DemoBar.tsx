import { DAY, DEMO_ACCOUNTS, explainError, HOUR } from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useConfig } from "wagmi";
import { connect, disconnect, getConnections, switchAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { refresh } from "@/chain/head";
import { toast } from "@/ui/toast";
import { demoConnectorId } from "./demoConnectors";
import { useViewer } from "./viewer";

const SKIPS = { "1 hour": HOUR, "1 day": DAY, "1 week": 7 * DAY, "30 days": 30 * DAY };
const CHIP =
  "min-h-7 shrink-0 rounded-full px-2 sm:px-2.5 whitespace-nowrap hover:bg-card aria-pressed:bg-accent aria-pressed:text-on-accent";

/** Lets one person play every part. Shown on the local chain only. */
export function DemoBar() {
  const [hall, wagmi, client, viewer] = [useHall(), useConfig(), useQueryClient(), useViewer()];

  const actAs = async (role: string) => {
    const connector = wagmi.connectors.find(({ id }) => id === demoConnectorId(role));
    if (!connector) return;
    const connected = getConnections(wagmi).map((connection) => connection.connector);
    if (connected.some(({ id }) => id === connector.id)) await switchAccount(wagmi, { connector });
    else await connect(wagmi, { connector });
    for (const other of connected) if (other.id !== connector.id) await disconnect(wagmi, { connector: other });
  };
  const control = (change: (controls: typeof import("./localControls")) => Promise<void>, done: string) =>
    import("./localControls")
      .then(change)
      .then(() => refresh(hall, client))
      .then(
        () => toast.success(done),
        (error: unknown) => toast.error(explainError(error).message),
      );
  const faucet = () =>
    viewer
      ? control(({ drawFromFaucet }) => drawFromFaucet(hall, viewer), "Test money was added to your wallet")
      : toast.message("Choose a demo account or connect a wallet first.");

  return (
    <aside aria-label="Local chain controls" className="border-b border-rule bg-sunken text-[0.8125rem] print:hidden">
      <div className="page-width flex items-center justify-between gap-x-4 overflow-x-auto py-0.5 sm:flex-wrap">
        <div className="flex items-center py-1 sm:flex-wrap">
          <span className="mr-1 shrink-0 text-muted">Act as</span>
          {Object.entries(DEMO_ACCOUNTS).map(([role, address]) => (
            <button
              key={role}
              type="button"
              className={CHIP}
              aria-label={`Act as ${role}`}
              aria-pressed={address === viewer}
              onClick={() => actAs(role)}
            >
              {role}
            </button>
          ))}
        </div>
        <div className="flex items-center py-1">
          <span className="mr-1 text-muted">Skip</span>
          {Object.entries(SKIPS).map(([label, seconds]) => (
            <button
              key={label}
              type="button"
              className={CHIP}
              aria-label={`Skip ${label}`}
              onClick={() =>
                control(({ skipTime }) => skipTime(hall, seconds), `The chain's clock moved on by ${label}`)
              }
            >
              {label}
            </button>
          ))}
          <button type="button" className={`${CHIP} font-medium text-accent`} onClick={faucet}>
            Faucet
          </button>
        </div>
      </div>
    </aside>
  );
}
