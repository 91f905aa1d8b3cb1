import { ChevronDown } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { AccountLabel } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { useConnectDialog, useViewer } from "./viewer";
import { t } from "./words";

const AccountDialog = lazy(() => import("./AccountDialog").then((module) => ({ default: module.AccountDialog })));

export function AccountMenu() {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const [open, setOpen] = useState(false);
  if (!viewer) return <Button onClick={() => connect()}>{t("connect")}</Button>;

  return (
    <>
      <Button variant="secondary" className="max-w-48" data-testid="account" onClick={() => setOpen(true)}>
        <AccountLabel address={viewer} />
        <ChevronDown aria-hidden className="size-4 shrink-0" />
      </Button>
      <Suspense>{open && <AccountDialog viewer={viewer} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
