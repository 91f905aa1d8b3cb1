"use client";

import { asText, looksLike, parseLine, resolveAccount, sameAddress } from "@guildhall/sdk";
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
import { Words } from "@/ui/Words";
import { t } from "./words";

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
  toast.message(<Words of={t.message("removed", { name: asText(contact.name) })} />, {
    action: { label: t("undo"), onClick: () => save(contact) },
  });
}

export function AddressBook() {
  const hall = useHall();
  const contacts = useStore(addressBook());
  const form = useForm({ defaultValues: { name: "", address: "" } });
  useTypedText(form, "name");
  const onSubmit = form.handleSubmit(async (values) => {
    const contact = { name: parseLine(values.name), address: await resolveAccount(hall, values.address) };
    const taken = contacts.some(({ name, address }) => name === contact.name && address !== contact.address);
    if (taken) return form.setError("name", { message: t("taken") }, { shouldFocus: true });
    save(contact);
    form.reset({ name: "", address: "" });
    toast.success(<Words of={t.message("saved", { name: asText(contact.name) })} />);
  });
  const rename = (contact: Contact) => {
    form.reset(contact);
    setTimeout(() => form.setFocus("name", { shouldSelect: true }));
  };

  const adder = (
    <Card title={t("form")}>
      <FormProvider {...form}>
        <form noValidate onSubmit={onSubmit} className="space-y-4">
          <AccountField name="address" label={t("address")} />
          <TextField name="name" label={t("name")} check={parseLine} />
          <Button type="submit">{t("save")}</Button>
        </form>
      </FormProvider>
    </Card>
  );
  return (
    <>
      <PageHeader title={t("title")} lead={t("lead")} />
      <Columns side={adder}>
        {contacts.length === 0 ? (
          <Empty title={t("empty")}>{t("empty.what")}</Empty>
        ) : (
          <Paged items={contacts}>
            {(page) => (
              <Rows label={t("list")}>
                {page.map((contact) => (
                  <li key={contact.address} className="flex flex-wrap items-center gap-x-2 p-4 sm:px-6">
                    <div className="min-w-0 flex-1 basis-64">
                      <Account address={contact.address} full />
                      {contacts.some(({ address }) => looksLike(address, contact.address)) && (
                        <Badge tone="danger">{t("lookAlike")}</Badge>
                      )}
                    </div>
                    <Button
                      variant="quiet"
                      small
                      aria-label={t("rename.who", { name: asText(contact.name) })}
                      onClick={() => rename(contact)}
                    >
                      {t("rename")}
                    </Button>
                    <Button
                      variant="quiet"
                      small
                      aria-label={t("remove.who", { name: asText(contact.name) })}
                      onClick={() => remove(contact)}
                    >
                      {t("remove")}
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
