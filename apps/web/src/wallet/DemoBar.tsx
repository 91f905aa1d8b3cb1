import { asDays, asHours, DAY, HOUR } from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useConfig } from "wagmi";
import { connect, disconnect, getConnections, switchAccount } from "wagmi/actions";
import { DEMO_PEOPLE } from "@/chain/demoAccounts";
import { useHall } from "@/chain/hall";
import { refresh } from "@/chain/head";
import { Link } from "@/ui/Link";
import { toast } from "@/ui/toast";
import { plain, plainError } from "@/words/plain";
import { demoConnectorId } from "./demoConnectors";
import { useViewer } from "./viewer";
import { t } from "./words";

const SKIPS = [
  { span: asHours(1), seconds: HOUR },
  { span: asDays(1), seconds: DAY },
  { span: t.message("demo.week"), seconds: 7 * DAY },
  { span: asDays(30), seconds: 30 * DAY },
];
const CHIP =
  "min-h-7 shrink-0 rounded-full px-2 whitespace-nowrap hover:bg-card aria-pressed:bg-accent aria-pressed:text-on-accent";

/** Lets one person play every part. Shown on the local chain only. */
export function DemoBar() {
  const hall = useHall();
  const wagmi = useConfig();
  const client = useQueryClient();
  const viewer = useViewer();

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
        (error: unknown) => toast.error(plainError(error)),
      );
  const faucet = () =>
    viewer
      ? control(({ drawFromFaucet }) => drawFromFaucet(hall, { account: viewer }), t("demo.funded"))
      : toast.message(t("demo.nobody"));

  return (
    <aside aria-label={t("demo.bar")} className="border-b border-rule bg-sunken text-[0.8125rem] print:hidden">
      <div className="page-width flex items-center justify-between gap-x-4 overflow-x-auto py-0.5 sm:flex-wrap">
        <div className="flex items-center py-1 sm:flex-wrap">
          <span className="mr-1 shrink-0 text-muted">{t("demo.actAs")}</span>
          {DEMO_PEOPLE.map(({ role, name, address }) => (
            <button
              key={role}
              type="button"
              className={CHIP}
              data-testid={`act-as-${role}`}
              aria-label={t("demo.actAsName", { name })}
              aria-pressed={address === viewer}
              onClick={() => actAs(role)}
            >
              {plain(name)}
            </button>
          ))}
        </div>
        <div className="flex items-center py-1">
          <span className="mr-1 text-muted">{t("demo.skip")}</span>
          {SKIPS.map(({ span, seconds }) => (
            <button
              key={seconds}
              type="button"
              className={CHIP}
              aria-label={t("demo.skipSpan", { span })}
              onClick={() => control(({ skipTime }) => skipTime(hall, { seconds }), t("demo.skipped", { span }))}
            >
              {plain(span)}
            </button>
          ))}
          <button type="button" className={`${CHIP} font-medium text-accent`} onClick={faucet}>
            {t("demo.faucet")}
          </button>
          <Link href="/vote/demo/" className={`${CHIP} inline-flex items-center font-medium text-accent`}>
            {t("demo.links")}
          </Link>
          <Link href="/mail/" className={`${CHIP} inline-flex items-center font-medium text-accent`}>
            {t("demo.mail")}
          </Link>
        </div>
      </div>
    </aside>
  );
}
