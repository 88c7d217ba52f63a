import { createContext, use, type ComponentType, type ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Form } from "../../../exercises/contract";
import type { Feedback, Note } from "../../../exercises/feedback";

export interface TaskProps<View> {
  view: View;
  notation: Notation;
}

export interface ReviewProps<View, Answer> extends TaskProps<View> {
  answer: Answer;
  /** On exactly this answer, already cut to what the reader may see. Often empty. */
  feedback: Feedback;
  /** The note that the reader is looking at, whose states, span or cell should be lit. */
  note?: Note;
}

export interface EditorProps<View, Answer> extends ReviewProps<View, Answer> {
  /** Called on every edit, since Submit or closing the tab may follow any keystroke. */
  onChange: (answer: Answer) => void;
  /** From the live form check. The editor marks and lists them. */
  defects: readonly Defect[];
  /** Of the last verdict, even once the answer has changed: its counterexample can still be run. */
  lastFeedback?: Feedback;
}

/** How one kind of exercise looks. It sees views and answers, never a spec. */
export interface KindUi<View, Answer> {
  readonly form: Form<View, Answer>;
  /** What is given and what is asked, below the author's statement. */
  readonly Task: ComponentType<TaskProps<View>>;
  readonly Editor: ComponentType<EditorProps<View, Answer>>;
  /** An answer that cannot be edited: an earlier attempt, or a solution. */
  readonly Review: ComponentType<ReviewProps<View, Answer>>;
  /** Shown inside the verdict, for feedback that needs no editor. See also `InVerdict`. */
  readonly Evidence?: ComponentType<ReviewProps<View, Answer>>;
}

export type KindProvider = ComponentType<{ children: ReactNode }>;

const KindContext = createContext<KindUi<unknown, unknown> | null>(null);

/** The default export of each kind's `ui.tsx`. */
export function provideKind<View, Answer>(ui: KindUi<View, Answer>): KindProvider {
  // The server made the view with this kind, and answers pass its schema before they are shown.
  const erased = ui as unknown as KindUi<unknown, unknown>;
  return function Provider({ children }) {
    return <KindContext value={erased}>{children}</KindContext>;
  };
}

export function useKind(): KindUi<unknown, unknown> {
  const ui = use(KindContext);
  if (!ui) throw new Error("useKind needs a WithKind above it.");
  return ui;
}
