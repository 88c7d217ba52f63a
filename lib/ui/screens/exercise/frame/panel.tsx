import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./panel.module.css";
import type { PanelName, Panels } from "./use-panels";

interface PanelProps {
  panels: Panels;
  name: PanelName;
  title: string;
  aside?: ReactNode;
  /** Stays in sight below the part that scrolls. */
  foot?: ReactNode;
  children: ReactNode;
}

/** Every panel but the answer folds. What is folded stays in the page, and so keeps its state. */
export function Panel({ panels, name, title, aside, foot, children }: PanelProps): ReactNode {
  const isAnswer = name === "answer";
  const folded = panels.folded.includes(name);
  return (
    <section
      id={panels.id + name}
      className={styles.panel}
      aria-label={title}
      data-panel={name}
      data-folded={folded || undefined}
    >
      <div className={styles.head}>
        <h2>
          {isAnswer || panels.narrow ? (
            title
          ) : (
            <button type="button" aria-expanded={!folded} onClick={() => panels.toggle(name)}>
              <ChevronDown /> {title}
            </button>
          )}
        </h2>
        {aside && <span>{aside}</span>}
      </div>
      <div className={styles.body} data-answer={isAnswer || undefined} tabIndex={isAnswer ? -1 : 0}>
        {children}
      </div>
      {foot}
    </section>
  );
}
