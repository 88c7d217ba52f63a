import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { classNames } from "./class-names";

export interface ButtonLook {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  size?: "normal" | "small" | "icon";
}

/** For links and library components that should look like a button. */
export function buttonClass({ variant = "secondary", size = "normal" }: ButtonLook = {}): string {
  return classNames(styles.button, styles[variant], styles[size]);
}

export function Button({
  variant,
  size,
  className,
  ...rest
}: ButtonLook & ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      // An icon alone may not say what it does.
      title={size === "icon" ? rest["aria-label"] : undefined}
      className={classNames(buttonClass({ variant, size }), className)}
      {...rest}
    />
  );
}
