"use client";

export { AgreementList } from "./AgreementList";
export { AgreementPage } from "./AgreementPage";
export { AgreementTitle } from "./AgreementTitle";
export { HideInvitation, useHiddenInvitations } from "./invitations";
export { JuryCase } from "./JuryCase";
export { NewAgreement } from "./new/NewAgreement";
export { useMyAgreements, useRecords } from "./queries";
