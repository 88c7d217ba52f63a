import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import type { Note } from "../../../exercises/feedback";
import { readAnswer } from "../../../exercises/read-answer";
import type { Question } from "../../../server/work/items/question";
import { RivalNotice } from "../../drafts/rival-notice";
import type { DraftControls } from "../../drafts/use-draft";
import { VerdictSlot } from "../../kind-parts/task/in-verdict";
import { useKind } from "../../kind-parts/task/kind-ui";
import { Callout } from "../../primitives/callout";
import { Hint } from "../../primitives/stack";
import { useHydrated } from "../../primitives/use-hydrated";
import { answerText } from "./answer-text";
import { Panel } from "./frame/panel";
import { PanelLayout } from "./frame/panel-layout";
import { Screen, type Head } from "./frame/screen";
import { useGivenInSight } from "./frame/use-given-in-sight";
import { usePanels } from "./frame/use-panels";
import { LatestVerdict, type Onward } from "./latest-verdict";
import { SubmitBar, type SubmitConditions } from "./submit-bar";
import { SubmitFailure } from "./submit-failure";
import { useNote } from "./use-note";
import type { Submitter } from "./use-submit";
import type { AnyReport } from "./verdict-card";
import styles from "./workbench.module.css";

/** Takes the keyboard, and on a phone the screen, to the answer. */
export function goToAnswer(): void {
  document.querySelector<HTMLElement>("[data-answer]")?.focus();
}

const NO_FEEDBACK = {};

/** What a page puts round its exercise. */
export interface Surroundings extends Head {
  statement: ReactNode;
  /** Above and below the problem, in its panel. */
  notices?: ReactNode;
  appendix?: ReactNode;
  /** Where to go once an answer is right, or has been taken for marking. */
  onward?: Onward;
}

interface WorkbenchProps extends Surroundings, SubmitConditions {
  question: Question;
  draft: DraftControls;
  submitter: Submitter<AnyReport>;
  /** Shown in place of the refusal when the sign-in has expired. */
  signIn?: (submitAgain: () => void) => ReactNode;
  /** Above the answer. */
  answerNotice?: ReactNode;
  /** Below the verdict. */
  children?: ReactNode;
}

/** The problem, the answer and its verdict on one screen. Courses, practice and trials share it. */
export function Workbench(props: WorkbenchProps): ReactNode {
  const { question, draft, submitter, localOnly, terms, blocked } = props;
  const { view, notation } = question;
  const { form, Task, Editor, Review } = useKind();
  const panels = usePanels();
  // Diagrams and editors are most of a page's cost, so each student's browser draws its own.
  // Deferred, so that the frame stays in view while an editor's script arrives.
  const inBrowser = useDeferredValue(useHydrated());
  const answer = useMemo(
    () => (form.answerSchema.safeParse(draft.answer).success ? draft.answer : form.blank(view)),
    [form, view, draft.answer],
  );
  const defects = useMemo(() => {
    const read = readAnswer(form, view, answer, notation);
    return read.ok ? [] : read.defects;
  }, [form, view, answer, notation]);

  const { failure, busy } = submitter;
  // Under a refusal, the verdict on an earlier answer would be taken for this one's.
  const last = failure ? undefined : submitter.last;
  const [note, setNote] = useNote(last?.answer, last?.report.feedback);
  const sent = last?.answer;
  const judged = useMemo(() => answerText(form.answerSchema.safeParse(sent).data), [form, sent]);
  const current = useMemo(
    () => answerText(form.answerSchema.safeParse(answer).data),
    [form, answer],
  );
  const onSubmitted = last !== undefined && judged === current;
  // A partner's counterexample has nothing to play on until there is a draft.
  const isOthers = !draft.answer && last && "id" in last.report && last.report.sentBy;
  const attempt = last && "id" in last.report ? `Attempt ${last.report.number}` : undefined;

  // The editor's first drawing is a valid machine, so a stray press would use up an attempt.
  const untouched = answer !== draft.answer && defects.length === 0;
  const [warned, setWarned] = useState(false);
  const [replies, setReplies] = useState(0);
  useGivenInSight(panels, last && inBrowser ? replies : undefined);
  async function submit(): Promise<void> {
    if (busy) return;
    if (untouched && !warned) setWarned(true);
    else {
      await submitter.submit(answer);
      if (!untouched) setWarned(false);
    }
    setReplies((count) => count + 1);
    panels.reveal("result");
  }

  function show(next: Note): void {
    panels.reveal("answer");
    // Asking for what is lit already goes to the editor. A sheet finds its own cell.
    if (next.message === note?.message && !next.cell) goToAnswer();
    setNote(next);
  }

  const [slotElement, setSlotElement] = useState<HTMLElement | null>(null);
  const slot = last && <div key={replies} ref={setSlotElement} className={styles.slot} />;

  const problem = (
    <Panel panels={panels} name="problem" title="Problem">
      {props.notices}
      {props.statement}
      {inBrowser && <Task view={view} notation={notation} />}
      {props.appendix}
    </Panel>
  );
  const answerPanel = (
    <Panel panels={panels} name="answer" title="Your answer" foot={panels.narrow && slot}>
      <RivalNotice
        draft={draft}
        preview={(other) =>
          form.answerSchema.safeParse(other).success && (
            <Review view={view} notation={notation} answer={other} feedback={NO_FEEDBACK} />
          )
        }
      />
      {props.answerNotice}
      {!inBrowser && (
        <div data-starting>
          <Hint>Loading the editor…</Hint>
        </div>
      )}
      <VerdictSlot value={slotElement}>
        {inBrowser && (
          <Editor
            {...{ view, notation, answer, defects }}
            onChange={draft.sync.change}
            feedback={onSubmitted ? last.report.feedback : NO_FEEDBACK}
            lastFeedback={isOthers ? undefined : last?.report.feedback}
            note={onSubmitted ? note : undefined}
          />
        )}
      </VerdictSlot>
    </Panel>
  );
  const result = (
    <Panel panels={panels} name="result" title="Result" aside={attempt}>
      {warned && untouched && !onSubmitted && !failure && (
        <Callout tone="warning" role="alert" title="You have not begun your answer">
          Nothing was sent. To send it as it is, press Submit again.
        </Callout>
      )}
      {failure &&
        (failure.code === "unauthenticated" && props.signIn ? (
          props.signIn(() => void submit())
        ) : (
          <SubmitFailure failure={failure} />
        ))}
      {last && (
        <LatestVerdict
          key={replies}
          {...{ question, note, ...last }}
          outdated={!onSubmitted}
          onward={props.onward}
          slot={panels.narrow ? undefined : slot}
          onNote={show}
          onWatch={() => panels.reveal("answer")}
        />
      )}
      {!last && !failure && !warned && (
        <Hint>Submit your answer, and the verdict appears here.</Hint>
      )}
      {props.children}
    </Panel>
  );
  const submitBar = (
    <SubmitBar
      {...{ draft, busy, localOnly, terms, blocked }}
      news={replies > 0 ? last?.report : undefined}
      onSubmit={() => void submit()}
    />
  );
  return (
    <Screen title={question.title} trail={props.trail} actions={props.actions}>
      <PanelLayout {...{ panels, problem, result, submitBar }} answer={answerPanel} />
    </Screen>
  );
}
