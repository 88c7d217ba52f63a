import { useId, type ReactNode } from "react";
import styles from "./card.module.css";
import { classNames } from "./class-names";

interface CardProps {
  /** Makes the card a named region. */
  title?: ReactNode;
  actions?: ReactNode;
  /** Lets a table or a list run to the card's edges. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, actions, flush, className, children }: CardProps): ReactNode {
  const titleId = useId();
  return (
    <section
      className={classNames(styles.card, flush && styles.flush, className)}
      aria-labelledby={title ? titleId : undefined}
    >
      {title && (
        <div className={styles.head}>
          <h2 id={titleId}>{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}
