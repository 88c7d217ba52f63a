import { Fragment, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { bodiesOf, type Grammar } from "../../../context-free/grammar";
import { grammarPrinter } from "../../../context-free/text/print";
import { showSymbol } from "../../../drawing/labels";
import { counted } from "../../../text/wording";
import { Hint } from "../../primitives/stack";
import styles from "./grammar.module.css";

const MOST_SYMBOLS = 4000;

interface GrammarRulesProps {
  grammar: Grammar;
  notation: Notation;
  label?: string;
}

/** The first rules, as many as a page can show without slowing down. */
function firstRules({ rules }: Grammar): Grammar["rules"] {
  let room = MOST_SYMBOLS;
  return rules.filter(([, body]) => (room -= 2 + body.length) >= 0);
}

/** A line for each variable, the start first, in which variables stand out from terminals. */
export function GrammarRules({ grammar, notation, label = "Rules" }: GrammarRulesProps): ReactNode {
  const print = grammarPrinter(grammar, notation);
  const rules = firstRules(grammar);
  const isCut = rules.length < grammar.rules.length;
  const bodies = bodiesOf({ ...grammar, rules });
  const heads = [...new Set([grammar.start, ...grammar.variables])].filter(
    (head) => !isCut || bodies.get(head)?.length,
  );
  const symbol = (name: string, key?: number): ReactNode =>
    bodies.has(name) ? (
      <var key={key}>{print.symbol(name)}</var>
    ) : (
      <span key={key}>{showSymbol(name)}</span>
    );
  return (
    <>
      <ul className={styles.rules} aria-label={label}>
        {heads.slice(0, MOST_SYMBOLS).map((head) => (
          <li key={head}>
            <span>{symbol(head)} → </span>
            <span>
              {bodies.get(head)?.length === 0 && "∅"}
              {bodies.get(head)?.map((body, index) => (
                <Fragment key={index}>
                  {index > 0 && <span className={styles.bar}> | </span>}
                  <span className={styles.body}>
                    {body.length > 0 ? body.map(symbol) : notation.emptyWord}
                  </span>
                </Fragment>
              ))}
            </span>
          </li>
        ))}
      </ul>
      {isCut && (
        <Hint>
          The first {rules.length} of {counted(grammar.rules.length, "rule")} are shown.
        </Hint>
      )}
    </>
  );
}
