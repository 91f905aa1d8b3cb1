import { otherChainWarning, parseAddressAndChain, resolveAccount } from "@guildhall/sdk";
import { useId } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useContacts } from "@/chain/useContacts";
import { Account } from "@/ui/Account";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { type FieldProps, TextField } from "./fields";
import { t } from "./words";

function accountIn(text: string | undefined) {
  try {
    return parseAddressAndChain(text ?? "");
  } catch {
    return undefined;
  }
}

interface Props extends Omit<FieldProps, "check"> {
  /** Offers a button that fills in the connected account. */
  offerViewer?: boolean;
  optional?: boolean;
}

/** An address or an ENS name, with the address book as suggestions. Read the value with `resolveAccount`. */
export function AccountField({ hint, offerViewer, optional, ...field }: Props) {
  const hall = useHall();
  const contacts = useContacts();
  const list = useId();
  const viewer = useViewer();
  const { setValue, setFocus } = useFormContext();
  const { address, chain } = accountIn(useWatch({ name: field.name })) ?? {};
  const warning = otherChainWarning(chain, hall.config.chain);
  const fill = () => {
    setValue(field.name, viewer, { shouldValidate: true });
    setFocus(field.name);
  };
  // A saved name, typed in full, turns into its address. So does a link, unless its warning would go with it.
  const swapForAddress = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) => {
    const named = contacts.filter(({ name }) => name.toLowerCase() === value.trim().toLowerCase());
    if (named.length === 1) setValue(field.name, named[0]?.address, { shouldValidate: true });
    else if (address && !warning && value.length !== address.length) setValue(field.name, address);
  };
  const suggestion = (
    <>
      {hint}{" "}
      {offerViewer && viewer && (
        <button type="button" className="link min-h-6" onClick={fill}>
          {t("account.mine")}
        </button>
      )}
    </>
  );
  return (
    <div className="min-w-0">
      <TextField
        {...field}
        list={list}
        onBlurCapture={swapForAddress}
        onKeyDown={(event) => event.key === "Enter" && swapForAddress(event)}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={hall.config.ens ? t("account.exampleWithEns") : t("account.example")}
        check={(text) => (optional && text.trim() === "") || resolveAccount(hall, { text })}
        hint={
          <div className="min-h-6 space-y-1.5">
            <div>{address ? <Account address={address} midSentence /> : suggestion}</div>
            {warning && (
              <Notice tone="warn">
                <Words of={warning} />
              </Notice>
            )}
          </div>
        }
      />
      <datalist id={list}>
        {contacts.map((contact) => (
          <option key={contact.address} value={contact.address} label={contact.name} />
        ))}
      </datalist>
    </div>
  );
}
