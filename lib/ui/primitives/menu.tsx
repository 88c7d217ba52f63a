"use client";

import { useRef, useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import type { MenuGroup } from "./menu-popover";
import { useOnDemand } from "./use-on-demand";

interface MenuProps extends ButtonLook {
  label: string;
  groups: readonly MenuGroup[];
  /** What the button shows. */
  children: ReactNode;
}

// The list and its positioning weigh far more than the button, and most visits never open it.
const loadPopover = () => import("./menu-popover");

export function Menu({ label, groups, children, ...look }: MenuProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const { loaded, failure } = useOnDemand(loadPopover, open);
  return (
    <>
      <Button
        ref={trigger}
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown") return;
          event.preventDefault();
          setOpen(true);
        }}
        {...look}
      >
        {children}
      </Button>
      {open && loaded && (
        <loaded.MenuPopover {...{ label, groups, trigger }} onClose={() => setOpen(false)} />
      )}
      {failure}
    </>
  );
}
