// Only a voting link's page is routed from this folder, so that it has nothing of `app/layout.tsx`.
import "@fontsource-variable/ibm-plex-sans/wght.css";
import "@/app/globals.css";

export { default } from "next/app";
