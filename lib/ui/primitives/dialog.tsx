"use client";

import { X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { Button } from "./button";
import { classNames } from "./class-names";
import styles from "./dialog.module.css";
import { mayDiscard } from "./forms/unsaved-work";

interface DialogProps {
  title: string;
  /** For a picture, which needs more room than a form. */
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, wide, onClose, children }: DialogProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  function dismiss(): void {
    if (!frame.current || mayDiscard(frame.current)) onClose();
  }
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={dismiss} className={styles.overlay}>
      <Modal ref={frame} className={classNames(styles.modal, wide && styles.wide)}>
        <AriaDialog className={styles.dialog}>
          <div className={styles.top}>
            <Heading slot="title">{title}</Heading>
            <Button variant="quiet" size="icon" aria-label="Close" onClick={dismiss}>
              <X />
            </Button>
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
