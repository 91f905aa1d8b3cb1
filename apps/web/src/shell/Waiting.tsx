/** No translation can be fetched without JavaScript. */
const NO_SCRIPT = "Guildhall runs in your browser, and needs JavaScript.";

/** Nothing is drawn meanwhile: the header depends on the configuration, and would jump when it came. */
export function Waiting() {
  return (
    <>
      <noscript>{NO_SCRIPT}</noscript>
      {/* Has the browser fetch the typeface now. Arriving after the first paint, it would move the text. */}
      <span className="invisible">.</span>
    </>
  );
}
