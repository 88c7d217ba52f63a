import { Fragment, type ReactNode } from "react";
import { Hint } from "../../primitives/stack";
import styles from "./convert-panel.module.css";
import type { Offer } from "./methods/methods";
import type { SlotName } from "./work";

interface MethodListProps {
  methods: readonly Offer[];
  open: SlotName;
  onChoose: (id: string) => void;
}

export function MethodList({ methods, open, onChoose }: MethodListProps): ReactNode {
  if (methods.length === 0) {
    return (
      <Hint>
        A Turing machine has no conversions. Run it under “Try a word”, or compare it with the other
        language.
      </Hint>
    );
  }
  const groups = [
    { group: "conversion", title: `Convert ${open}` },
    { group: "operation", title: "Closure operations" },
  ] as const;
  const offered = groups.filter(({ group }) => methods.some((method) => method.group === group));
  return offered.map(({ group, title }) => (
    <Fragment key={group}>
      <h2 tabIndex={-1}>{title}</h2>
      <ul className={styles[group]}>
        {methods
          .filter((method) => method.group === group)
          .map(({ id, title, detail }) => (
            <li key={id}>
              <button type="button" className={styles.method} onClick={() => onChoose(id)}>
                <strong>{title}</strong> <span>{detail}</span>
              </button>
            </li>
          ))}
      </ul>
    </Fragment>
  ));
}
