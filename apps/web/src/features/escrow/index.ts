export { AgreementTitle } from "./AgreementTitle";
export { HideInvitation, useHiddenInvitations } from "./invitations";
export { agreementPath } from "./paths";
export { myAgreementsQuery, useMyAgreements, useMyAgreementsSoFar, useRecords } from "./queries";
