import { ArrowLeft } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Notation } from "../../../automata/notation";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import styles from "./convert-panel.module.css";
import { MethodList } from "./method-list";
import { Result, type ResultProps } from "./result";
import { StepPlayer } from "./step-player";
import type { Converter } from "./use-conversion";

interface ConvertPanelProps extends Pick<ResultProps, "onUse"> {
  converter: Converter;
  notation: Notation;
}

export function ConvertPanel({ converter, notation, onUse }: ConvertPanelProps): ReactNode {
  const { open, methods, method, conversion, playback, step } = converter;
  const panel = useRef<HTMLDivElement>(null);
  // The button that was pressed goes away, so the focus moves to the heading that takes its place.
  const choose = (id: string | undefined): void => {
    flushSync(() => converter.choose(id));
    panel.current?.querySelector("h2")?.focus();
  };

  return (
    <div ref={panel} className={styles.panel}>
      {!method && <MethodList {...{ methods, open }} onChoose={choose} />}
      {method && (
        <div className={styles.head}>
          <h2 tabIndex={-1}>
            {method.title} <small>on {method.binary ? "A and B" : open}</small>
          </h2>
          <Button variant="quiet" size="small" onClick={() => choose(undefined)}>
            <ArrowLeft /> All methods
          </Button>
        </div>
      )}
      {method?.id === "power" && (
        <TextField
          label="Exponent"
          type="number"
          min={0}
          value={converter.exponent}
          onChange={(event) => converter.setExponent(event.target.value)}
        />
      )}
      {method?.id === "cyk" && (
        <TextField
          code
          label="Word"
          placeholder={notation.emptyWord}
          value={converter.word}
          onChange={(event) => converter.setWord(event.target.value)}
        />
      )}
      {converter.failure}
      {conversion && "obstacle" in conversion && (
        <Callout tone="warning" role="status">
          <p>
            <Sentence text={conversion.obstacle} />
          </p>
        </Callout>
      )}
      {conversion && "steps" in conversion && step && (
        <>
          <StepPlayer {...{ step, playback, notation }} />
          {playback.at === playback.last && conversion.result && (
            <Result
              result={conversion.result}
              alphabet={conversion.alphabet}
              {...{ notation, onUse }}
            />
          )}
        </>
      )}
    </div>
  );
}
