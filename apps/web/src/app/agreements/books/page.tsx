export { BooksPage as default } from "@/features/escrow/books/BooksPage";
