import { Fragment, type ReactNode } from "react";
import { EXPONENTS, readPumpedWord, WORD } from "../../../exercises/pumping-game/form";
import type { PumpingAnswer, PumpingView } from "../../../exercises/pumping-game/form";
import { showBase } from "../../../exercises/patterns/runs";
import { SignKeys, type Sign } from "../../primitives/sign-keys";
import { TextCell } from "../worksheet/cell";
import { DefectsAt } from "../worksheet/defect-lines";
import { Sheet, type KeyTarget, type SheetProps } from "../worksheet/sheet";
import { Labelled } from "../word-questions/labelled";
import type { Form } from "../../../exercises/contract";
import { provideKind, type KindProvider, type TaskProps } from "../task/kind-ui";
import { TaskFrame } from "../task/task-frame";
import styles from "./pumping.module.css";

const SIGNS: readonly Sign[] = [
  ["^", "a power"],
  ["(", "an opening bracket"],
  [")", "a closing bracket"],
  ["!", "a factorial"],
];

function Powers({ powers }: Pick<PumpingView, "powers">): ReactNode {
  return powers.map(({ symbol, written }, index) => (
    <Fragment key={index}>
      {showBase(symbol)}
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
      <p className={styles.language} data-given>
        L = {"{ "}
        <Powers powers={view.powers} />
        {view.condition && ` : ${view.condition}`}
        {" }"}
      </p>
    </TaskFrame>
  );
}

type Props = SheetProps<PumpingView, PumpingAnswer>;

interface StrategyProps extends Props {
  /** The pumped word, such as xyⁱz. */
  pumped: string;
  Keys: (props: { target: KeyTarget }) => ReactNode;
}

function Strategy({ pumped, Keys, ...props }: StrategyProps): ReactNode {
  const { view, answer, onChange } = props;
  const word = readPumpedWord(answer.word, view.alphabet, view.groups);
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
              the values of <code>i</code> in <code>{pumped}</code>, with commas between them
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

export function provideGame(
  form: Form<PumpingView, PumpingAnswer>,
  pumped: string,
  signs: readonly Sign[] = [],
): KindProvider {
  function Keys({ target }: { target: KeyTarget }): ReactNode {
    return <SignKeys signs={[...SIGNS, ...signs]} target={target} />;
  }
  function Game(props: Props): ReactNode {
    return <Strategy {...props} {...{ pumped, Keys }} />;
  }
  return provideKind({ form, Task, Editor: Game, Review: Game });
}
