import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./empty-state.module.css";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** Set when the empty state is the whole page. */
  asPage?: boolean;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon, title, asPage, action, children } = props;
  return (
    <div className={styles.empty}>
      <span className={styles.icon}>
        <Icon />
      </span>
      {asPage ? <h1>{title}</h1> : <p className={styles.title}>{title}</p>}
      {children && <p className={styles.text}>{children}</p>}
      {action}
    </div>
  );
}
