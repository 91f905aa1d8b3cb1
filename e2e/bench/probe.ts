/** A moment worth timing: the first at which `count` elements match `selector` and have text that matches `text`. */
export interface Milestone {
  selector: string;
  text: string;
  count?: number;
}

export interface Probe {
  /** Each milestone that was reached, in milliseconds since the navigation began. */
  reached: Record<string, number>;
  /** The latest click or choice of file. */
  acted: number;
  layoutShift: number;
  tasks: { start: number; duration: number }[];
}

declare global {
  interface Window {
    probe: Probe;
  }
}

/** Runs in the page before its own scripts, so that the figures owe nothing to how fast the driver polls. */
export function installProbe(milestones: Record<string, Milestone>): void {
  const probe: Probe = { reached: {}, acted: 0, layoutShift: 0, tasks: [] };
  window.probe = probe;

  const pending = new Map(Object.entries(milestones));
  new MutationObserver(() => {
    for (const [name, { selector, text, count = 1 }] of pending) {
      const found = [...document.querySelectorAll(selector)].filter((node) => RegExp(text).test(node.textContent));
      if (found.length < count) continue;
      pending.delete(name);
      // A timer set within a frame runs once that frame is painted.
      requestAnimationFrame(() => setTimeout(() => Object.assign(probe.reached, { [name]: performance.now() })));
    }
  }).observe(document, { subtree: true, childList: true, characterData: true });

  for (const type of ["click", "change"]) {
    addEventListener(type, () => Object.assign(probe, { acted: performance.now() }), { capture: true });
  }
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      if ("value" in entry) probe.layoutShift += Number(entry.value);
      else probe.tasks.push({ start: entry.startTime, duration: entry.duration });
    }
  }).observe({ entryTypes: ["layout-shift", "longtask"] });
}
