export { ReceiptPage as default } from "@/features/escrow/books/ReceiptPage";
