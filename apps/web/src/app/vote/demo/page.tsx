export { DemoLinks as default } from "@/features/meetings/links/DemoLinks";
