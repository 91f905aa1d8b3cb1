import { type ReactNode, useEffect, useRef } from "react";

/** The heading of a new screen. The button that led to it may have been far down, so it takes the view and the focus. */
export function News({ icon, title, text }: { icon?: ReactNode; title: string; text?: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className="space-y-1">
      <h2
        ref={heading}
        tabIndex={-1}
        className={`flex items-center gap-2 text-xl font-semibold outline-none ${icon ? "text-accent" : ""}`}
      >
        {icon}
        {title}
      </h2>
      {text && <p className="text-sm text-muted">{text}</p>}
    </div>
  );
}
