import { List, X } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { Sentence } from "../../primitives/sentence";
import { Outcome } from "./outcome";
import styles from "./simulator.module.css";
import { Transport } from "./transport";
import type { Simulation } from "./use-simulation";
import { WordList } from "./word-list";

function caption({ run, playback }: Simulation): string {
  if (!run) return "";
  return "obstacle" in run ? run.obstacle : run.caption(playback.at);
}

/** Runs words on the work in the editor above it. It knows nothing of what is right. */
export function Simulator({ simulation }: { simulation: Simulation }): ReactNode {
  const { runner, text, setText, run, playback, notation } = simulation;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [listing, setListing] = useState(false);
  const running = run && "steps" in run ? run : undefined;
  const choose = (word: string | undefined): void => {
    setText(word);
    field.current?.focus();
  };

  return (
    <section className={styles.simulator} aria-label="Simulator">
      <div className={styles.entry}>
        <label htmlFor={id}>Try a word</label>
        <div className={styles.word}>
          <input
            ref={field}
            id={id}
            value={text ?? ""}
            placeholder="Type a word"
            aria-describedby={`${id}-caption`}
            autoCapitalize="none"
            autoComplete="off"
            autoCorrect="off"
            spellCheck={false}
            enterKeyHint="next"
            onChange={(event) => setText(event.target.value || undefined)}
            onKeyDown={({ key, shiftKey }) => {
              if (key === "Escape") setText(undefined);
              if (key !== "Enter") return;
              if (text === undefined) setText("");
              else playback.go(Math.min(playback.at + (shiftKey ? -1 : 1), playback.last));
            }}
          />
          {text === undefined ? (
            <Button
              variant="quiet"
              size="icon"
              aria-label="Try the empty word"
              title="Try the empty word"
              onClick={() => choose(notation.emptyWord)}
            >
              {notation.emptyWord}
            </Button>
          ) : (
            <Button
              variant="quiet"
              size="icon"
              aria-label="Clear the word"
              title="Clear the word (Escape)"
              onClick={() => choose(undefined)}
            >
              <X />
            </Button>
          )}
        </div>
        <Button size="small" aria-expanded={listing} onClick={() => setListing(!listing)}>
          <List /> Try a list
        </Button>
      </div>
      {running && (
        <div className={styles.controls}>
          <Transport playback={playback} />
          {simulation.view}
        </div>
      )}
      <p
        id={`${id}-caption`}
        className={run ? styles.caption : "visually-hidden"}
        aria-live="polite"
      >
        <span>
          <Sentence text={caption(simulation)} />
        </span>{" "}
        {running?.accepted !== undefined && (
          <span className={styles.verdict}>
            The whole word: <Outcome accepted={running.accepted} />
          </span>
        )}
      </p>
      <WordList open={listing} runner={runner} notation={notation} onChoose={choose} />
    </section>
  );
}
