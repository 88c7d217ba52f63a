import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./callout.module.css";
import { classNames } from "./class-names";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface CalloutProps {
  tone?: keyof typeof ICONS;
  title?: ReactNode;
  role?: "alert" | "status";
  children?: ReactNode;
}

export function Callout({ tone = "info", title, role, children }: CalloutProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={classNames(styles.callout, styles[tone])} role={role}>
      <Icon className={styles.icon} />
      <div className={styles.body}>
        {title && <p className={styles.title}>{title}</p>}
        {children}
      </div>
    </div>
  );
}
