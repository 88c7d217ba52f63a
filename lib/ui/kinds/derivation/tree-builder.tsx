import { Undo2 } from "lucide-react";
import { useRef, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { derivationOf, nextVariable, treeOfRules, yieldOf } from "../../../context-free/derivation";
import type { Grammar } from "../../../context-free/grammar";
import { grammarPrinter } from "../../../context-free/text/print";
import {
  MOST_STEPS,
  readDerivation,
  writeDerivation,
} from "../../../exercises/kinds/derivation/form";
import { soundRules, stepsOf } from "../../../exercises/kinds/derivation/steps";
import { ParseTreeView } from "../../machines/grammar/parse-tree";
import { Button } from "../../primitives/button";
import { Row, Stack } from "../../primitives/stack";

interface TreeBuilderProps {
  label: string;
  grammar: Grammar;
  notation: Notation;
  /** The leftmost derivation so far. */
  text: string;
  onChange?: (text: string) => void;
}

export function TreeBuilder({
  label,
  grammar,
  notation,
  text,
  onChange,
}: TreeBuilderProps): ReactNode {
  const choices = useRef<HTMLDivElement>(null);
  const reading = readDerivation(text, grammar);
  const used = "forms" in reading ? soundRules(stepsOf(grammar, reading.forms, "leftmost")) : [];
  const tree = treeOfRules(grammar, used);
  const form = yieldOf(tree);
  const open = form[nextVariable(grammar, form, "leftmost")];
  const print = grammarPrinter(grammar, notation);
  const grow = (rules: readonly number[]): void => {
    const grown = treeOfRules(grammar, rules);
    const leaves = yieldOf(grown);
    // If the button is about to go, the focus must not go with it.
    if (leaves[nextVariable(grammar, leaves, "leftmost")] !== open || rules.length === 0)
      choices.current?.focus();
    const { forms } = derivationOf(grown, "leftmost");
    onChange?.(rules.length > 0 ? writeDerivation(forms, grammar, notation) : "");
  };
  return (
    <Stack gap={2}>
      {onChange && (
        <div ref={choices} role="group" aria-label={`Rules for ${label}`} tabIndex={-1}>
          <Row>
            <Button
              size="small"
              disabled={used.length === 0}
              onClick={() => grow(used.slice(0, -1))}
            >
              <Undo2 /> Undo
            </Button>
            {grammar.rules.map(
              (rule, index) =>
                rule[0] === open && (
                  <Button
                    key={index}
                    size="small"
                    disabled={used.length >= MOST_STEPS}
                    onClick={() => grow([...used, index])}
                  >
                    {print.rule(rule)}
                  </Button>
                ),
            )}
          </Row>
        </div>
      )}
      <p aria-live="polite">
        {open === undefined ? "Its word is" : "Its leaves so far are"}{" "}
        <code>{print.form(form)}</code>
      </p>
      <ParseTreeView {...{ tree, grammar, notation }} label={`Drawing of ${label}`} />
    </Stack>
  );
}
