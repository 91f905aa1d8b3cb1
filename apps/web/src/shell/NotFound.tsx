"use client";

import { ButtonLink } from "@/ui/Button";
import { PageHeader } from "@/ui/Page";
import { t } from "./words";

export function NotFound() {
  return (
    <>
      <PageHeader title={t("notFound.title")} lead={t("notFound.lead")} />
      <ButtonLink href="/">{t("notFound.home")}</ButtonLink>
    </>
  );
}
