import type { ReactNode } from "react";
import { columnsOf } from "../../../../drawing/edges";
import { readSymbols, showSymbol, symbolsText } from "../../../../drawing/labels";
import { withPositions } from "../../../../drawing/placement";
import { addState } from "../../../../drawing/state-edits";
import { addToEdge, setEdge, symbolsOn } from "../../../../drawing/transition-edits";
import { enclose, grow } from "../../../../drawing/vector";
import { labelField } from "../fields";
import { LiveInput } from "../live-input";
import { Key, Keys } from "../../../primitives/sign-keys";
import { FloatingForm, FORM_FIELD } from "./floating-form";
import type { Board, LabelMode } from "./use-board";

const MOST_KEYS = 17;

export function LabelForm({ board, mode }: { board: Board; mode: LabelMode }): ReactNode {
  const { editor, scene } = board;
  const { settled, notation } = editor;
  const { from, to, adding, newStateAt } = mode;

  const read = labelField((before, symbols) => {
    if (!adding) return setEdge(withPositions(before), mode, symbols);
    if (symbols.length === 0) return before;
    return addToEdge(
      newStateAt ? addState(before, to, newStateAt) : withPositions(before),
      mode,
      symbols,
    );
  });
  const shown = adding ? "" : symbolsText(symbolsOn(settled, mode), notation);
  const reading = readSymbols(editor.typing?.text ?? shown, settled.alphabet);
  const chosen = "symbols" in reading ? reading.symbols : [];
  const toggle = (symbol: string): void => {
    const symbols = chosen.includes(symbol)
      ? chosen.filter((on) => on !== symbol)
      : [...chosen, symbol];
    editor.type(FORM_FIELD, symbolsText(symbols, notation), read);
  };
  const keys = columnsOf({ ...settled, transitions: [] }).slice(0, MOST_KEYS);
  // A DFA has no use for the key, except to take away an ε that is there.
  const offersEmpty = !editor.deterministic || chosen.includes("");

  const done = (): void => {
    if (!editor.typing || editor.typing.error) return;
    const symbols = symbolsText(symbolsOn(editor.machine, mode), notation);
    editor.say(`From ${from} to ${to}: ${symbols ? `on ${symbols}` : "no transition"}.`);
  };
  const ends = scene.states.filter(({ name }) => name === from || name === to);
  const about = grow(enclose(newStateAt ? [...ends, newStateAt] : ends), from === to ? 84 : 44);

  return (
    <FloatingForm
      board={board}
      title={`From ${from} to ${to}`}
      about={about}
      tappable={keys.length > 0}
      onDone={done}
    >
      <LiveInput
        inForm
        field={FORM_FIELD}
        aria-label="Symbols"
        placeholder={`Symbols, as in ${symbolsText(keys.length > 1 ? keys.slice(0, 2) : ["a", "b"])}`}
        shown={shown}
        read={read}
      />
      <Keys label="Alphabet">
        {(offersEmpty ? [...keys, ""] : keys).map((symbol) => (
          <Key
            key={symbol}
            aria-pressed={chosen.includes(symbol)}
            title={symbol === "" ? "The empty word (or type eps)" : undefined}
            onClick={() => toggle(symbol)}
          >
            {showSymbol(symbol, notation)}
          </Key>
        ))}
      </Keys>
    </FloatingForm>
  );
}
