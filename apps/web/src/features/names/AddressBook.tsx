"use client";

import { looksLike, parseLine, resolveAccount, sameAddress } from "@guildhall/sdk";
import { FormProvider, useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { useTypedText } from "@/forms/useTypedText";
import { addressBook, type Contact } from "@/storage/addressBook";
import { useStore } from "@/storage/browserStore";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Paged, Rows } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Card, Columns, Empty, PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";

function save(contact: Contact) {
  const others = addressBook()
    .get()
    .filter(({ address }) => !sameAddress(address, contact.address));
  addressBook().set([...others, contact].sort((a, b) => a.name.localeCompare(b.name)));
}

function remove(contact: Contact) {
  addressBook().set(
    addressBook()
      .get()
      .filter(({ address }) => address !== contact.address),
  );
  toast.message(`Removed ${contact.name}`, { action: { label: "Undo", onClick: () => save(contact) } });
}

export function AddressBook() {
  const hall = useHall();
  const contacts = useStore(addressBook());
  const form = useForm({ defaultValues: { name: "", address: "" } });
  useTypedText(form, "name");
  const onSubmit = form.handleSubmit(async (values) => {
    const contact = { name: parseLine(values.name), address: await resolveAccount(hall, values.address) };
    const taken = contacts.some(({ name, address }) => name === contact.name && address !== contact.address);
    if (taken)
      return form.setError(
        "name",
        { message: "Another address has this name. Choose a different one." },
        { shouldFocus: true },
      );
    save(contact);
    form.reset({ name: "", address: "" });
    toast.success(`Saved ${contact.name}`);
  });
  const rename = (contact: Contact) => {
    form.reset(contact);
    setTimeout(() => form.setFocus("name", { shouldSelect: true }));
  };

  const adder = (
    <Card title="Name an address">
      <FormProvider {...form}>
        <form noValidate onSubmit={onSubmit} className="space-y-4">
          <AccountField name="address" label="Address" />
          <TextField name="name" label="Name" check={parseLine} />
          <Button type="submit">Save</Button>
        </form>
      </FormProvider>
    </Card>
  );
  return (
    <>
      <PageHeader
        title="Address book"
        lead="Your names stand in for addresses on every page, and you are warned of an address that only looks like one of them. They stay in this browser, and nobody else sees them."
      />
      <Columns side={adder}>
        {contacts.length === 0 ? (
          <Empty title="No names yet">
            Add the people you deal with, from an address that they gave you themselves.
          </Empty>
        ) : (
          <Paged items={contacts}>
            {(page) => (
              <Rows label="Names">
                {page.map((contact) => (
                  <li key={contact.address} className="flex flex-wrap items-center gap-x-2 p-4 sm:px-6">
                    <div className="min-w-0 flex-1 basis-64">
                      <Account address={contact.address} full />
                      {contacts.some(({ address }) => looksLike(address, contact.address)) && (
                        <Badge tone="danger">Looks like another saved address</Badge>
                      )}
                    </div>
                    <Button variant="quiet" small aria-label={`Rename ${contact.name}`} onClick={() => rename(contact)}>
                      Rename
                    </Button>
                    <Button variant="quiet" small aria-label={`Remove ${contact.name}`} onClick={() => remove(contact)}>
                      Remove
                    </Button>
                  </li>
                ))}
              </Rows>
            )}
          </Paged>
        )}
      </Columns>
    </>
  );
}
