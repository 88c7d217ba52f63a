"use client";

import { Fragment, type ReactNode } from "react";
import {
  EXPONENTS,
  pumpingForm,
  readPumpedWord,
  WORD,
} from "../../../exercises/kinds/pumping/form";
import type { PumpingAnswer, PumpingView } from "../../../exercises/kinds/pumping/form";
import { SignKeys, type Sign } from "../../primitives/sign-keys";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { DefectsAt } from "../../kind-parts/worksheet/defect-lines";
import { Sheet, type KeyTarget, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { Labelled } from "../../kind-parts/word-questions/labelled";
import { provideKind, type TaskProps } from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";
import styles from "./pumping.module.css";

const SIGNS: readonly Sign[] = [
  ["^", "a power"],
  ["(", "an opening bracket"],
  [")", "a closing bracket"],
  ["!", "a factorial"],
  ["|y|", "the length of y"],
];

function Keys({ target }: { target: KeyTarget }): ReactNode {
  return <SignKeys signs={SIGNS} target={target} />;
}

function Powers({ powers }: Pick<PumpingView, "powers">): ReactNode {
  return powers.map(({ symbol, written }, index) => (
    <Fragment key={index}>
      {symbol}
      {written && (
        <sup>
          <span className="visually-hidden"> to the power </span>
          {written}
          <span className="visually-hidden">, </span>
        </sup>
      )}
    </Fragment>
  ));
}

function Task({ view }: TaskProps<PumpingView>): ReactNode {
  return (
    <TaskFrame view={view}>
      <p className={styles.language}>
        L = {"{ "}
        <Powers powers={view.powers} />
        {view.condition && ` : ${view.condition}`}
        {" }"}
      </p>
    </TaskFrame>
  );
}

function Strategy(props: SheetProps<PumpingView, PumpingAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  const word = readPumpedWord(answer.word, view.alphabet);
  const defects = props.defects?.filter(({ code }) => code !== "empty-answer");
  const sample = view.alphabet[0];
  return (
    <Sheet {...props} defects={defects} keys={Keys}>
      <Labelled
        label="Word"
        hint={
          onChange && (
            <>
              in terms of <code>p</code>, with powers such as <code>{sample}^p</code> or{" "}
              <code>{sample}^(3p+2)</code>
            </>
          )
        }
      >
        <TextCell
          namedCell={WORD}
          value={answer.word}
          onChange={(text) => onChange?.({ ...answer, word: text })}
        />
        {onChange && (
          <p className={styles.reading}>
            {word.ok && (
              <>
                Read as{" "}
                <b>
                  <Powers powers={word.value} />
                </b>
              </>
            )}
          </p>
        )}
        <DefectsAt prefix={WORD.cell} />
      </Labelled>
      <Labelled
        label="Exponents"
        hint={
          onChange && (
            <>
              the values of <code>i</code> in <code>xyⁱz</code>, with commas between them
            </>
          )
        }
      >
        <TextCell
          namedCell={EXPONENTS}
          value={answer.exponents}
          onChange={(exponents) => onChange?.({ ...answer, exponents })}
        />
        <DefectsAt prefix={EXPONENTS.cell} />
      </Labelled>
    </Sheet>
  );
}

export default provideKind<PumpingView, PumpingAnswer>({
  form: pumpingForm,
  Task,
  Editor: Strategy,
  Review: Strategy,
});
