// People share these links, so they never change.
export const AGREEMENTS_PATH = "/agreements/";
export const NEW_AGREEMENT_PATH = "/agreements/new/";
export const BOOKS_PATH = "/agreements/books/";
export const RECEIPT_PAGE = "/agreement/receipt/";
export const AGREEMENT_PAGE = "/agreement/";
export const PAY_PAGE = "/pay/";

export const payPath = (fragment: string) => `${PAY_PAGE}#${fragment}`;
export const agreementPath = (id: bigint) => `${AGREEMENT_PAGE}?id=${id}`;
export const receiptPath = (id: bigint) => `${RECEIPT_PAGE}?id=${id}`;
