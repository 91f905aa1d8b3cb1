let pressed = false;
globalThis.addEventListener?.("mousedown", () => (pressed = true), { capture: true });
globalThis.addEventListener?.("mouseup", () => (pressed = false), { capture: true });

/**
 * Runs `change` once no mouse button is down. A press takes the focus from a field, and a message that appeared then
 * would move the button from under the pointer, and lose the click.
 */
export function afterPress(change: () => void): void {
  if (pressed) addEventListener("mouseup", change, { capture: true, once: true });
  else change();
}
