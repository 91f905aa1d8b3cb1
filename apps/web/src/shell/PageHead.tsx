import { BASE_PATH, FETCH_CONFIG } from "@/chain/site";
import { TAKE_LINK_KEY } from "@/storage/linkKey";

/** What every page's head holds. */
export function PageHead() {
  return (
    <>
      {/* Not in `metadata`, which Next takes away between pages: the browser would ask the host for /favicon.ico. */}
      <link rel="icon" type="image/svg+xml" href={`${BASE_PATH}/icon.svg`} />
      <script>{TAKE_LINK_KEY + FETCH_CONFIG}</script>
    </>
  );
}
