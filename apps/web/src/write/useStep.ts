import { useEffect, useState } from "react";

const stepInHistory = (): number => Number(history.state?.step) || 0;

/** The step of a form that is showing. Each has an entry in the browser's history, so its Back and a reload both work. */
export function useStep(count: number) {
  const [step, setStep] = useState(stepInHistory);
  useEffect(() => {
    const follow = () => setStep(stepInHistory());
    // On arriving from another page, the first render still saw that page's entry.
    follow();
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);

  const enter = (method: "pushState" | "replaceState", wanted: number) => {
    history[method]({ ...history.state, step: wanted }, "");
    setStep(wanted);
  };
  return {
    step: Math.min(step, count - 1),
    advance: () => enter("pushState", step + 1),
    /** Adds no entry. */
    show: (wanted: number) => enter("replaceState", wanted),
  };
}
