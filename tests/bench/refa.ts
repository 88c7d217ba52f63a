// The same jobs done with refa, over the symbols 0 and 1, by the quickest route found.
import { CharSet, DFA, ENFA, type FABuilder, isDisjointWith, NFA } from "refa";
import type { Machine } from "@/lib/automata/machine";

const options = { maxCharacter: 1 };
const LABELS = [0, 1].map((char) => CharSet.fromCharacter(options.maxCharacter, char));

/**
 * Only the verdict. `structurallyEqual` would be shorter, but gives wrong answers. Intersecting
 * with the NFA itself, rather than with its DFA, is slower.
 */
export function refaEqual(nfa: Machine, dfa: Machine): boolean {
  const left = refaDeterminize(nfa);
  const right = refaDfa(dfa);
  right.complement(DFA.nodeFactory);
  if (!isDisjointWith(left, right, Infinity)) return false;
  left.complement(DFA.nodeFactory);
  return isDisjointWith(left, refaDfa(dfa), Infinity);
}

export function refaMinimize(machine: Machine): DFA {
  const dfa = refaDfa(machine);
  dfa.minimize();
  return dfa;
}

export function refaDeterminize(machine: Machine): DFA {
  return DFA.fromFA(refaNfa(machine), DFA.nodeFactory);
}

export function refaAccepts(machine: Machine, word: string): boolean {
  return refaDeterminize(machine).test([...word].map(Number));
}

/** It is told that the machine is deterministic, so it is spared the subset construction. */
function refaDfa(machine: Machine): DFA {
  return DFA.fromBuilder(fill(new DFA.Builder(DFA.nodeFactory), machine), options);
}

function refaNfa(machine: Machine): NFA | ENFA {
  if (machine.transitions.every(([, symbol]) => symbol !== "")) {
    return NFA.fromBuilder(fill(new NFA.Builder(NFA.nodeFactory), machine), options);
  }
  // An ENFA allows one edge between two nodes, so an ε-move goes through a node of its own.
  const builder = new ENFA.Builder(ENFA.nodeFactory);
  const labels = new Map<ENFA.Node, Map<ENFA.Node, CharSet>>();
  const nodes = new Map(machine.states.map((name) => [name, builder.createNode()]));
  builder.linkNodes(builder.initial, nodes.get(machine.start[0]!)!, null);
  for (const name of machine.accept) builder.makeFinal(nodes.get(name)!);
  for (const [p, symbol, q] of machine.transitions) {
    const [from, to] = [nodes.get(p)!, nodes.get(q)!];
    if (symbol === "") {
      const between = builder.createNode();
      builder.linkNodes(from, between, null);
      builder.linkNodes(between, to, null);
    } else {
      const row = labels.get(from) ?? new Map<ENFA.Node, CharSet>();
      const label = LABELS[Number(symbol)]!;
      labels.set(from, row.set(to, row.get(to)?.union(label) ?? label));
    }
  }
  for (const [from, row] of labels)
    for (const [to, label] of row) builder.linkNodes(from, to, label);
  return ENFA.fromBuilder(builder, options);
}

function fill<Node, Builder extends FABuilder<Node, CharSet>>(
  builder: Builder & FABuilder<Node, CharSet>,
  { states, start, accept, transitions }: Machine,
): Builder {
  const nodes = new Map<string, Node>();
  for (const name of states)
    nodes.set(name, name === start[0] ? builder.initial : builder.createNode());
  for (const name of accept) builder.makeFinal(nodes.get(name)!);
  for (const [from, symbol, to] of transitions) {
    builder.linkNodes(nodes.get(from)!, nodes.get(to)!, LABELS[Number(symbol)]!);
  }
  return builder;
}
