import { Undo2, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { classNames } from "../../primitives/class-names";
import type { Keeper } from "./use-work";
import styles from "./work-notice.module.css";

/** What has just happened to the work as a whole. */
export function WorkNotice({ keeper: { notice, replace, notify } }: { keeper: Keeper }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const before = notice?.before;
  useEffect(() => {
    // The button that caused this may be gone, and the focus with it.
    if (before && document.activeElement === document.body) box.current?.focus();
  }, [before]);
  return (
    <div ref={box} tabIndex={-1} role="status" className={styles.place}>
      {notice && (
        <div className={classNames(styles.notice, notice.tone === "danger" && styles.danger)}>
          <p>
            <strong>{notice.title}</strong> {notice.text}
          </p>
          {before && (
            <Button
              size="small"
              onClick={() => replace(() => before, "Brought back what was there.")}
            >
              <Undo2 /> Undo this
            </Button>
          )}
          <Button
            variant="quiet"
            size="icon"
            aria-label="Dismiss"
            onClick={() => notify(undefined)}
          >
            <X />
          </Button>
        </div>
      )}
    </div>
  );
}
