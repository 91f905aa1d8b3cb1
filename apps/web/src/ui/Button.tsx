import { LoaderCircle } from "lucide-react";
import type { ComponentProps } from "react";
import { Link } from "./Link";

const VARIANTS = {
  primary: "border-accent bg-accent text-on-accent hover:brightness-110",
  secondary: "border-edge bg-card hover:bg-sunken",
  danger: "border-danger bg-card text-danger hover:bg-danger-soft",
  quiet: "border-transparent text-accent hover:bg-accent-soft",
};

export interface Look {
  variant?: keyof typeof VARIANTS | "row" | undefined;
  small?: boolean | undefined;
  className?: string | undefined;
}

/** Words alone, which answer a press anywhere in the nearest positioned box, such as a row of a menu. */
const FILLS_ROW = "inline-flex items-center gap-2 text-left font-medium after:absolute after:inset-0";

function classes({ variant = "primary", small, className = "" }: Look) {
  if (variant === "row") return `${FILLS_ROW} ${className}`;
  return `inline-flex items-center justify-center gap-2 rounded-md border text-center font-medium disabled:opacity-55 aria-disabled:opacity-70 print:hidden ${
    small ? "min-h-9 px-3 py-1 text-sm" : "min-h-11 px-4 py-2"
  } ${VARIANTS[variant]} ${className}`;
}

export const Spinner = () => <LoaderCircle aria-hidden className="size-4 shrink-0 motion-safe:animate-spin" />;

/** While `busy` it ignores clicks but stays focusable, so that a keyboard user keeps their place. */
export function Button(props: ComponentProps<"button"> & Look & { busy?: boolean }) {
  const { variant, small, className, busy, onClick, children, ...rest } = props;
  return (
    <button
      type="button"
      className={classes({ variant, small, className })}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

export function ButtonLink({ variant, small, className, ...rest }: ComponentProps<typeof Link> & Look) {
  return <Link className={classes({ variant, small, className })} {...rest} />;
}
