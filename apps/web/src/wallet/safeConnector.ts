import type { CreateConnectorFn } from "wagmi";
import { safe } from "wagmi/connectors";

/** Connects by itself when the page is framed by Safe{Wallet}. A busy parent needs more than the default 10 ms. */
export const safeConnector = (): CreateConnectorFn => safe({ unstable_getInfoTimeout: 2_000 });
