"use client";

import { ZoomIn } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { useOnDemand } from "../../primitives/use-on-demand";
import styles from "./enlargeable.module.css";

const loadDialog = () => import("../../primitives/dialog");

/** A picture under its label, with a button that shows it across the screen. */
export function Enlargeable({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const { loaded, failure } = useOnDemand(loadDialog, open);
  return (
    <div data-given>
      <div className={styles.head}>
        {label}
        <Button
          size="small"
          variant="quiet"
          aria-label={`Enlarge: ${label}`}
          onClick={() => setOpen(true)}
        >
          <ZoomIn /> Enlarge
        </Button>
      </div>
      {children}
      {failure}
      {open && loaded && (
        <loaded.Dialog wide title={label} onClose={() => setOpen(false)}>
          <div className={styles.large}>{children}</div>
        </loaded.Dialog>
      )}
    </div>
  );
}
