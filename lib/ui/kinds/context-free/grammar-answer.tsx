import { useMemo, type ReactNode } from "react";
import { Budget, LimitError } from "../../../automata/budget";
import { showWord } from "../../../automata/notation";
import type { Grammar, ParseTree } from "../../../context-free/grammar";
import { parse } from "../../../context-free/parse";
import { readGrammar } from "../../../context-free/text/read";
import { howFar } from "../../../exercises/context-free/how-far";
import type { ContextFreeView } from "../../../exercises/kinds/context-free/form";
import { InVerdict } from "../../kind-parts/task/in-verdict";
import type { EditorProps, ReviewProps } from "../../kind-parts/task/kind-ui";
import { GrammarField } from "../../machines/grammar/grammar-field";
import { GrammarRules } from "../../machines/grammar/grammar-rules";
import { ParseTreeView } from "../../machines/grammar/parse-tree";
import { Callout } from "../../primitives/callout";
import { Sentence } from "../../primitives/sentence";
import { Hint, Stack } from "../../primitives/stack";

type Props = ReviewProps<ContextFreeView, { grammar: string }>;

const PARSE_STEPS = 2_000_000;
const RULE_CODES = ["wrong-form", "too-large"];
const MOST_LISTED = 5;

function useGrammar({ view: { alphabet }, answer }: Props): Grammar | undefined {
  return useMemo(() => {
    const reading = readGrammar(answer.grammar, { alphabet });
    return reading.ok ? reading.grammar : undefined;
  }, [answer.grammar, alphabet]);
}

/** The word of the verdict, or of the chosen note, on the student's own grammar. */
function Counterexample({
  grammar,
  feedback,
  note,
  notation,
}: Props & { grammar?: Grammar }): ReactNode {
  const word = note?.words?.[0] ?? feedback.witness;
  const parsed = useMemo(() => {
    try {
      return grammar && word !== undefined
        ? parse(grammar, word, new Budget(PARSE_STEPS))
        : undefined;
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }, [grammar, word]);
  if (!parsed || word === undefined) return null;
  const isAmbiguity = note?.words ? note.code === "ambiguous" : feedback.shouldAccept === undefined;
  const shown = showWord(word, notation);
  const trees: ParseTree[] = parsed.accepted
    ? [parsed.tree, (isAmbiguity && parsed.otherTree) || []].flat()
    : [];
  return (
    <div role="group" aria-label="Counterexample">
      <Stack gap={2}>
        <Hint>
          {parsed.accepted ? (
            <>
              {trees.length > 1 ? "Two parse trees" : "A parse tree"} of <code>{shown}</code> in
              this grammar:
            </>
          ) : (
            <Sentence text={howFar(word, parsed, "of this grammar", notation)} />
          )}
        </Hint>
        {trees.map((tree, i) => (
          <ParseTreeView
            key={i}
            {...{ tree, grammar, notation }}
            label={`${i > 0 ? "Another parse" : "Parse"} tree of ${shown}`}
          />
        ))}
      </Stack>
    </div>
  );
}

export function GrammarEditor(
  props: Omit<EditorProps<ContextFreeView, { grammar: string }>, "lastFeedback">,
): ReactNode {
  const { view, answer, notation, defects, onChange } = props;
  const grammar = useGrammar(props);
  // The field lists what keeps the text from being read. These break the problem's rules.
  const broken = defects.filter(({ code }) => RULE_CODES.includes(code));
  return (
    <Stack gap={3}>
      <GrammarField
        label="Your grammar"
        value={answer.grammar}
        alphabet={view.alphabet}
        notation={notation}
        onChange={(text) => onChange({ grammar: text })}
      >
        {broken.length > 0 && (
          <Callout tone="warning">
            {broken.slice(0, MOST_LISTED).map(({ message }) => (
              <p key={message}>{message}</p>
            ))}
            {broken.length > MOST_LISTED && <p>And {broken.length - MOST_LISTED} more.</p>}
          </Callout>
        )}
      </GrammarField>
      <InVerdict>
        <Counterexample {...props} grammar={grammar} />
      </InVerdict>
    </Stack>
  );
}

export function GrammarReview(props: Props): ReactNode {
  const grammar = useGrammar(props);
  return (
    <Stack gap={3}>
      {grammar ? (
        <GrammarRules grammar={grammar} notation={props.notation} label="The answer" />
      ) : (
        <code>{props.answer.grammar}</code>
      )}
      <Counterexample {...props} grammar={grammar} />
    </Stack>
  );
}
