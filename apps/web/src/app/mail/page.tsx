export { MailPage as default } from "@/mail/MailPage";
