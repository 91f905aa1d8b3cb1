export { AgreementTitle } from "./AgreementTitle";
export { HideInvitation, useHiddenInvitations } from "./invitations";
export { myAgreementsQuery, useMyAgreements, useMyAgreementsSoFar, useRecords } from "./queries";
