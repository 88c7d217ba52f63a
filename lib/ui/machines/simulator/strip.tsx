import { useEffect, useRef, type ReactNode } from "react";
import { classNames } from "../../primitives/class-names";
import styles from "./strip.module.css";

export interface StripProps {
  name: string;
  /** From the position `first`. */
  symbols: readonly string[];
  first: number;
  head: number;
  /** What a screen reader says before the symbol at `head`. */
  headName?: string;
  hasEdge?: boolean;
  blank?: string;
}

/** The cells of a tape or a stack, with one of them marked and kept in sight. */
export function Strip(props: StripProps): ReactNode {
  const { name, symbols, first, head, headName = "head on", hasEdge, blank } = props;
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which would move the page too.
    const [frame, cell] = [strip.current, strip.current?.children[head - first]];
    if (!frame || !(cell instanceof HTMLElement)) return;
    const offset = cell.offsetLeft - frame.scrollLeft;
    if (offset >= 0 && offset + cell.offsetWidth <= frame.clientWidth) return;
    frame.scrollLeft = cell.offsetLeft - frame.clientWidth / 2;
  }, [head, first]);
  const spoken = symbols.map(
    (symbol, i) => `${first + i === head ? `${headName} ` : ""}${symbol || "blank"}`,
  );
  return (
    <div
      ref={strip}
      className={styles.strip}
      role="img"
      tabIndex={0}
      aria-label={`${name}: ${spoken.join(", ")}`}
    >
      {symbols.map((symbol, i) => (
        <span
          key={first + i}
          className={classNames(
            styles.cell,
            !symbol && styles.blank,
            first + i === head && styles.head,
            hasEdge && first + i === 0 && styles.edge,
          )}
        >
          {symbol || blank}
        </span>
      ))}
    </div>
  );
}
