import { parseAddress, resolveAccount } from "@guildhall/sdk";
import { useId } from "react";
import { useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useContacts } from "@/storage/addressBook";
import { Account } from "@/ui/Account";
import { type FieldProps, TextField } from "./fields";

function addressIn(text: string | undefined) {
  try {
    return parseAddress(text ?? "");
  } catch {
    return undefined;
  }
}

/** An address or an ENS name, with the address book as suggestions. Read the value with `resolveAccount`. */
export function AccountField({ hint, ...field }: Omit<FieldProps, "check">) {
  const [hall, contacts, list] = [useHall(), useContacts(), useId()];
  const address = addressIn(useWatch({ name: field.name }));
  return (
    <div className="min-w-0">
      <TextField
        {...field}
        list={list}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={hall.config.ens ? "0x… or name.eth" : "0x…"}
        check={(text) => resolveAccount(hall, text)}
        hint={<div className="min-h-5">{address ? <Account address={address} inline /> : hint}</div>}
      />
      <datalist id={list}>
        {contacts.map((contact) => (
          <option key={contact.address} value={contact.address} label={contact.name} />
        ))}
      </datalist>
    </div>
  );
}
