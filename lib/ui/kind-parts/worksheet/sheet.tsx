import { useEffect, useId, useRef, useState } from "react";
import type { ComponentType, KeyboardEvent, ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Feedback } from "../../../exercises/feedback";
import type { ReviewProps } from "../task/kind-ui";
import { DefectLines } from "./defect-lines";
import { Legend } from "./marks";
import { SheetContext, type SheetState } from "./sheet-context";
import styles from "./sheet.module.css";

export interface SheetProps<View, Answer> extends ReviewProps<View, Answer> {
  onChange?: (answer: Answer) => void;
  defects?: readonly Defect[];
}

export type KeyTarget = () => HTMLTextAreaElement | null | undefined;

interface FrameProps<Answer> extends Pick<
  SheetProps<unknown, Answer>,
  "feedback" | "note" | "onChange" | "defects"
> {
  /** The sign keys, which type into the cell that last had the focus. */
  keys?: ComponentType<{ target: KeyTarget; notation: Notation }>;
  notation: Notation;
  children: ReactNode;
}

/** A half-typed set is not a mistake, so a cell's defects wait for a pause. */
const PAUSE_MS = 900;

/** As high as the sign keys, which cover the top of the panel. */
const MARGIN = 56;

function scrollPanelTo(cell: Element): void {
  const panel = cell.closest("[data-answer]");
  if (!panel) return;
  const [inner, outer] = [cell.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.top >= outer.top + MARGIN && inner.bottom <= outer.bottom) return;
  panel.scrollTop += inner.top - outer.top - outer.height / 3;
}

/** What the tables of one answer share: sign keys, defects, marks, and Enter for the next cell. */
export function Sheet<Answer>(props: FrameProps<Answer>): ReactNode {
  const { feedback, note, notation, onChange, defects = [], keys: Keys, children } = props;
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const last = useRef<HTMLTextAreaElement>(null);
  const [typing, setTyping] = useState<{ cell: string }>();
  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(() => setTyping(undefined), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typing]);

  // A note that is chosen brings its cell into sight. A new verdict keeps the reader's eye, so it
  // scrolls only the answer's own panel.
  const seen = useRef<Feedback>(null);
  useEffect(() => {
    const cell = frame.current?.querySelector("[data-lit]");
    if (seen.current === feedback) cell?.scrollIntoView({ block: "center", inline: "nearest" });
    else if (cell) scrollPanelTo(cell);
    seen.current = feedback;
  }, [feedback, note]);

  const fields = (): HTMLTextAreaElement[] => [
    ...(frame.current?.querySelectorAll("textarea") ?? []),
  ];
  const target: KeyTarget = () => (last.current?.isConnected ? last.current : fields()[0]);
  const moveOn = ({ key, shiftKey, target: from, nativeEvent }: KeyboardEvent): void => {
    if (key !== "Enter" || nativeEvent.isComposing || !(from instanceof HTMLTextAreaElement))
      return;
    const all = fields();
    const next = all[all.indexOf(from) + (shiftKey ? -1 : 1)];
    next?.focus();
    next?.select();
  };

  const sheet: SheetState = {
    id,
    readOnly: !onChange,
    defects: defects.filter(({ cell }) => cell !== undefined && cell !== typing?.cell),
    marks: new Map(feedback.cells?.map(({ cell, mark }) => [cell, mark])),
    lit: note?.cell,
    onTyping: (cell) => setTyping({ cell }),
  };
  // An empty table is how everyone starts. Submit says so if it comes to that.
  const general = defects.filter(({ cell, code }) => cell === undefined && code !== "empty-answer");
  return (
    <SheetContext value={sheet}>
      <div
        ref={frame}
        className={styles.sheet}
        onKeyDown={moveOn}
        onFocus={(event) => {
          if (event.target instanceof HTMLTextAreaElement) last.current = event.target;
        }}
      >
        {onChange && Keys && (
          <div className={styles.keys}>
            <Keys target={target} notation={notation} />
            <span>
              <kbd>Enter</kbd> goes to the next cell
            </span>
          </div>
        )}
        {children}
        {onChange && <DefectLines defects={general} />}
        <Legend marks={[...sheet.marks.values()]} />
      </div>
    </SheetContext>
  );
}
