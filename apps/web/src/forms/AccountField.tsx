import { parseAddress, resolveAccount } from "@guildhall/sdk";
import { useId } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useContacts } from "@/storage/addressBook";
import { Account } from "@/ui/Account";
import { useViewer } from "@/wallet/viewer";
import { type FieldProps, TextField } from "./fields";

function addressIn(text: string | undefined) {
  try {
    return parseAddress(text ?? "");
  } catch {
    return undefined;
  }
}

interface Props extends Omit<FieldProps, "check"> {
  /** Offers a button that fills in the connected account. */
  offerViewer?: boolean;
}

/** An address or an ENS name, with the address book as suggestions. Read the value with `resolveAccount`. */
export function AccountField({ hint, offerViewer, ...field }: Props) {
  const [hall, contacts, list] = [useHall(), useContacts(), useId()];
  const address = addressIn(useWatch({ name: field.name }));
  const [viewer, { setValue, setFocus }] = [useViewer(), useFormContext()];
  const fill = () => {
    setValue(field.name, viewer, { shouldValidate: true });
    setFocus(field.name);
  };
  // A name from the address book, typed in full, turns into its address.
  const swapName = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) => {
    const named = contacts.filter(({ name }) => name.toLowerCase() === value.trim().toLowerCase());
    if (named.length === 1) setValue(field.name, named[0]?.address, { shouldValidate: true });
  };
  const suggestion = (
    <>
      {hint}{" "}
      {offerViewer && viewer && (
        <button type="button" className="link min-h-6" onClick={fill}>
          Use my address
        </button>
      )}
    </>
  );
  return (
    <div className="min-w-0">
      <TextField
        {...field}
        list={list}
        onBlurCapture={swapName}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={hall.config.ens ? "0x…, name.eth or a saved name" : "0x… or a saved name"}
        check={(text) => resolveAccount(hall, text)}
        hint={<div className="min-h-6">{address ? <Account address={address} inline /> : suggestion}</div>}
      />
      <datalist id={list}>
        {contacts.map((contact) => (
          <option key={contact.address} value={contact.address} label={contact.name} />
        ))}
      </datalist>
    </div>
  );
}
