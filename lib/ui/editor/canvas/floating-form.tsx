import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { Box } from "../../../drawing/vector";
import { toScreen } from "../../../drawing/viewport";
import { Button } from "../../primitives/button";
import { TypingError } from "../live-input";
import styles from "./floating-form.module.css";
import { SELECTING, type Board } from "./use-board";

/** The id of the form's field, for the undo history. */
export const FORM_FIELD = "form";

interface FloatingFormProps {
  board: Board;
  title: string;
  /** The part of the drawing that the form is about, and keeps clear of. */
  about: Box;
  /** Whether buttons are enough, so that a phone need not raise its keyboard. */
  tappable?: boolean;
  onDone: () => void;
  children: ReactNode;
}

/** A small form over the diagram. What is typed shows at once, and Cancel takes it all back. */
export function FloatingForm({
  board,
  title,
  about,
  tappable,
  onDone,
  children,
}: FloatingFormProps): ReactNode {
  const { editor, viewport } = board;
  const form = useRef<HTMLDivElement>(null);
  const closed = useRef(false);

  useEffect(() => {
    const input = form.current?.querySelector("input");
    if (tappable && matchMedia("(pointer: coarse)").matches) return form.current?.focus();
    input?.focus();
    input?.select();
  }, [tappable]);

  const close = (keep: boolean): void => {
    // Giving the focus back to the diagram is a blur too.
    if (closed.current) return;
    closed.current = true;
    if (keep) {
      onDone();
      editor.finish();
    } else editor.cancel();
    board.setMode(SELECTING);
  };
  const leave = (keep: boolean): void => {
    if (keep && editor.typing?.error) return;
    close(keep);
    board.focus();
  };

  const top = toScreen(viewport.view, { x: about.x + about.width / 2, y: about.y });
  const bottom = top.y + about.height * viewport.view.scale;
  const below = top.y < (viewport.size?.height ?? 0) - bottom + 60;
  const place = { "--x": `${top.x}px`, "--y": `${below ? bottom : top.y}px` } as CSSProperties;

  return (
    <div
      ref={form}
      className={below ? styles.below : styles.above}
      style={place}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget)) close(true);
      }}
      onKeyDown={(event) => {
        const submits = event.key === "Enter" && !(event.target instanceof HTMLButtonElement);
        if (event.nativeEvent.isComposing || (!submits && event.key !== "Escape")) return;
        event.preventDefault();
        leave(submits);
      }}
    >
      <p className={styles.title}>{title}</p>
      {children}
      <TypingError prefix={FORM_FIELD} />
      <div className={styles.buttons}>
        <Button size="small" variant="quiet" onClick={() => leave(false)}>
          Cancel
        </Button>
        <Button size="small" variant="primary" onClick={() => leave(true)}>
          Done
        </Button>
      </div>
    </div>
  );
}
