import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { between, cornersOf, type Box, type Point } from "../../../../drawing/vector";
import { toScreen } from "../../../../drawing/viewport";
import { Button } from "../../../primitives/button";
import { TypingError } from "../live-input";
import styles from "./floating-form.module.css";
import { SELECTING, type Board } from "./use-board";
import type { ViewportControl } from "./use-viewport";

/** The id of the form's field, for the undo history. */
export const FORM_FIELD = "form";

interface FloatingFormProps {
  board: Board;
  title: string;
  /** The part of the drawing that the form is about, and keeps clear of. */
  about: Box;
  /** Whether buttons are enough, so that a phone need not raise its keyboard. */
  tappable?: boolean;
  /** About text that can be taken, but may not be what was meant. */
  warnings?: readonly string[];
  onDone: () => void;
  children: ReactNode;
}

/** About what the style sheet makes of it. */
const SIZE = { width: 280, height: 190 };

/** The first side of the box that has room for the form, or else the one with most. */
function placeBeside(about: Box, { view, size = SIZE }: ViewportControl): Point & { side: string } {
  const [near, far] = cornersOf(about).map((corner) => toScreen(view, corner)) as [Point, Point];
  const middle = between(near, far);
  const below = {
    side: "below",
    x: middle.x,
    y: far.y,
    spare: size.height + 60 - far.y - SIZE.height,
  };
  const above = { side: "above", x: middle.x, y: near.y, spare: near.y - SIZE.height };
  const y = middle.y - SIZE.height / 2;
  const right = {
    side: "below",
    x: far.x + SIZE.width / 2,
    y,
    spare: size.width - far.x - SIZE.width,
  };
  const left = { side: "below", x: near.x - SIZE.width / 2, y, spare: near.x - SIZE.width };
  return (
    [below, above, right, left].find(({ spare }) => spare >= 0) ??
    (below.spare > above.spare ? below : above)
  );
}

/** A small form over the diagram. What is typed shows at once, and Cancel takes it all back. */
export function FloatingForm({
  board,
  title,
  about,
  tappable,
  warnings,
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

  const { side, x, y } = placeBeside(about, viewport);

  return (
    <div
      ref={form}
      className={styles[side]}
      style={{ "--x": `${x}px`, "--y": `${y}px` } as CSSProperties}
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
      <TypingError prefix={FORM_FIELD} warning={warnings?.join(" ")} />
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
