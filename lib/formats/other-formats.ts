/** Texts that are not read, each known by its opening, so that a refusal can say what it is. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(?:<\?xml[^>]*>\s*)?<(?:!doctype )?svg/i, "an SVG picture"],
  [/^(?:<\?xml[^>]*>\s*)?<(?:!doctype )?html/i, "a web page"],
  [/<mx(?:file|GraphModel)\b/, "a draw.io diagram"],
  [/^ *(?:strict )?digraph\b/m, "Graphviz DOT"],
  [/^ *(?:stateDiagram(?:-v2)?|(?:flowchart|graph) (?:LR|RL|TB|TD|BT))\b/m, "a Mermaid diagram"],
  [/^@startuml\b/m, "a PlantUML diagram"],
  [/\\begin\{tikzpicture|\\node *\[[^\]]*state/, "a TikZ picture in LaTeX"],
  [/\\begin\{document|\\documentclass/, "LaTeX without a tabular or an array"],
  [/^#(?:import "@preview|automaton\()/m, "Typst"],
  [/^(?:from|import) automata\b|\b[DN]FA\(\s*states ?=/m, "Python code for automata-lib"],
  [/^(?:from [\w.]+ import |import [a-z][\w.]*(?: as \w+)?$|def \w+\(.*\):)/m, "Python code"],
  [/^(?:#include *[<"]|import java\.|(?:public )?class \w+ *\{)/m, "a program's source code"],
  [/^HOA: v\d/m, "an automaton in the HOA format"],
  [/^@[DN]FA-(?:explicit|bits|intervals)/m, "an automaton in Mata's format"],
  [/^@[DN]FA\b/m, "an automaton in FAdo's format"],
  [/^Ops\b[^]*^Automaton\b/m, "an automaton in Timbuk's format"],
  [/^\(START\) \|- /m, "an automaton in Grail's format"],
  [/^#states$[^]*^#(?:initial|transitions)$/m, "an automaton in the format of Noam and FSM2Regex"],
  [/^(?:title|statement|kind): [^]*^(?:title|statement|kind):/m, "a problem file"],
  [/^(?=[^]*^states:)[^]*^transitions:/m, "a machine in YAML"],
];

/** What a text is, as in "This is Graphviz DOT", if it is in a format that is known and not read. */
export function otherFormat(opening: string): string | undefined {
  return OTHER_FORMATS.find(([pattern]) => pattern.test(opening))?.[1];
}
