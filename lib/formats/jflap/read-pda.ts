import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import { EPSILON } from "../../automata/machine";
import { sortedSymbols } from "../../automata/symbols";
import { variableNamer } from "../../context-free/grammar";
import { ACCEPT_BY, type AcceptBy, type Pda, type PdaTransition } from "../../context-free/pda";
import { readLabel } from "../label";
import type { ReadOptions } from "../reading";
import type { Remarks } from "../remarks";
import { spellsEmptyWord } from "../signs";
import { partsOf, readFrame, type JflapFile } from "./frame";
import { childrenNamed, childText } from "./xml";

export const JFLAP_BOTTOM = "Z";

/** JFLAP asks how to accept each time it runs a machine. A comment keeps it, which JFLAP skips. */
export function acceptByComment(acceptBy: AcceptBy): string {
  return `<!--Accept by: ${acceptBy}-->`;
}

export function readJflapPda(
  file: JflapFile,
  options: ReadOptions & { readonly acceptBy?: AcceptBy },
  remarks: Remarks,
): Pda {
  const { frame, endsOf } = readFrame(partsOf(file, "state"), file, remarks);
  const alphabet = options.alphabet ?? file.own;
  const states = [...frame.states];
  const fresh = variableNamer({ alphabet: [], variables: states });
  const transitions: PdaTransition[] = [];
  for (const element of partsOf(file, "transition")) {
    const ends = endsOf(element);
    if (!ends) continue;
    const line = (): number => file.lineOf(element);
    const twice = ["from", "to", "read", "pop", "push"].find(
      (part) => childrenNamed(element, part).length > 1,
    );
    if (twice) remarks.error(`A transition has more than one <${twice}>.`, line());
    const pop = readStack(element, "pop", remarks, line);
    const push = readStack(element, "push", remarks, line);
    for (const word of readLabel(childText(element, "read") ?? "", alphabet, remarks, line)) {
      // A move that reads several symbols does its work on the stack with the first.
      const symbols = word === EPSILON ? [EPSILON] : [...word];
      let from = ends.from;
      symbols.forEach((read, at) => {
        const isLast = at === symbols.length - 1;
        const to = isLast ? ends.to : fresh(`${ends.from}.${read}`);
        if (!isLast) states.push(to);
        transitions.push({ from, read, pop: at === 0 ? pop : [], push: at === 0 ? push : [], to });
        from = to;
      });
    }
  }
  const stated =
    options.acceptBy ?? ACCEPT_BY.find((way) => file.text.includes(acceptByComment(way)));
  const used = transitions.map(({ read }) => read).filter((read) => read !== EPSILON);
  const pda: Pda = {
    type: "pda",
    alphabet: sortedSymbols(used, file.own, alphabet),
    ...frame,
    states,
    stackStart: [JFLAP_BOTTOM],
    acceptBy: stated ?? "state",
    transitions,
  };
  warnOfConventions(pda, stated, remarks);
  return pda;
}

function readStack(
  transition: XmlElement,
  part: string,
  remarks: Remarks,
  line: () => number,
): string[] {
  const text = childText(transition, part) ?? "";
  const symbols = [...text].filter((sign) => !/\s/.test(sign) && !spellsEmptyWord(sign));
  if (symbols.join("") !== text) {
    const meaning = symbols.length === 0 ? "nothing" : quote(symbols.join(""));
    remarks.warn(`A move's ${part} ${quote(text)} is read as ${meaning}.`, line());
  }
  return symbols;
}

function warnOfConventions(
  { accept, transitions }: Pda,
  stated: AcceptBy | undefined,
  remarks: Remarks,
): void {
  if (stated === undefined && accept.length === 0) {
    remarks.warn(
      "A JFLAP file does not say how it accepts. This one is read as accepting by final state, " +
        "but has none: it may be meant to accept by empty stack.",
    );
  }
  const pushed = new Set([
    JFLAP_BOTTOM,
    ...transitions.flatMap(({ pop, push }) => push.filter((symbol) => !pop.includes(symbol))),
  ]);
  const lost = transitions.flatMap(({ pop }) => pop).find((symbol) => !pushed.has(symbol));
  if (lost !== undefined) {
    remarks.warn(
      `A move pops ${quote(lost)}, which is never on the stack. JFLAP's stack starts with "Z".`,
    );
  }
}
