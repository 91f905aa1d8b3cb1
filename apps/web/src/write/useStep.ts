import { useEffect, useRef, useState } from "react";

const stepInHistory = (): number => Number(history.state?.step) || 0;

/** How long to wait for the browser to go back, in milliseconds. It says nothing if it has dropped those entries. */
const PATIENCE = 3_000;

function travel(distance: number): Promise<void> {
  return new Promise((resolve) => {
    const arrive = () => {
      clearTimeout(timer);
      removeEventListener("popstate", arrive);
      resolve();
    };
    const timer = setTimeout(arrive, PATIENCE);
    addEventListener("popstate", arrive);
    history.go(distance);
  });
}

/**
 * The step of a form that is showing. Each has one entry in the browser's history, so that the form's Back and the
 * browser's are the same move, and a reload stays where it is.
 */
export function useStep(count: number) {
  const [step, setStep] = useState(stepInHistory);
  const journey = useRef<Promise<void>>(undefined);
  useEffect(() => {
    const follow = () => setStep(stepInHistory());
    // On arriving from another page, the first render still saw that page's entry.
    follow();
    addEventListener("popstate", follow);
    return () => {
      removeEventListener("popstate", follow);
      history.scrollRestoration = "auto";
    };
  }, []);

  const enter = (method: "pushState" | "replaceState", wanted: number) => {
    history[method]({ ...history.state, step: wanted }, "");
    setStep(wanted);
  };
  async function returnTo(wanted: number) {
    if (stepInHistory() > wanted) await travel(wanted - stepInHistory());
    if (stepInHistory() === wanted) setStep(wanted);
    else enter("replaceState", wanted);
  }
  return {
    step: Math.min(step, count - 1),
    advance() {
      // The form says where a step starts: at its heading, or at a refused field.
      history.scrollRestoration = "manual";
      enter("pushState", step + 1);
    },
    /** A second press joins the first, since going back twice could leave the page. */
    returnTo(wanted: number): Promise<void> {
      journey.current ??= returnTo(wanted).finally(() => {
        journey.current = undefined;
      });
      return journey.current;
    },
  };
}
