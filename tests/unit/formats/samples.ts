/** A JFLAP file around the given states and transitions. */
export function jflap(body: string, type = "fa"): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>
<type>${type}</type>
<automaton>
${body}
</automaton>
</structure>`;
}

export const TWO_STATES = `<state id="0" name="p"><x>50.0</x><y>-20.5</y><initial/></state>
<state id="1" name="q"><x>200.0</x><y>80.0</y><final/></state>`;

export function arrow(from: number, label: string, to: number): string {
  return `<transition><from>${from}</from><to>${to}</to><read>${label}</read></transition>`;
}

export function automatarium(labels: string[], extra = {}): string {
  return JSON.stringify(
    {
      projectType: "FSA",
      states: [
        { id: 0, x: 30, y: 60, isFinal: false },
        { id: 7, x: 150, y: 60, isFinal: true, name: "end" },
      ],
      transitions: labels.map((read, id) => ({ id, from: 0, to: 7, read })),
      initialState: 0,
      config: { type: "FSA", statePrefix: "s" },
      ...extra,
    },
    null,
    1,
  );
}

export function fsmDesigner(label: string, start = true): string {
  const nodes = [
    { x: 100, y: 100, text: "q_0", isAcceptState: false },
    { x: 300, y: 100, text: "", isAcceptState: true },
  ];
  const links = [
    { type: "Link", nodeA: 0, nodeB: 1, text: label },
    ...(start ? [{ type: "StartLink", node: 0, text: "", deltaX: -60, deltaY: 0 }] : []),
  ];
  return JSON.stringify({ nodes, links }, null, 1);
}

/** The language é, in each format that is read. */
export const SAMPLES = {
  json: `{
"alphabet": ["é"], "states": ["p", "q"],
"start": ["p"], "accept": ["q"],
"transitions": [["p", "é", "q"]]
}`,
  regex: "é({})*\n",
  table: "state,é\n->p,q\n*q,-\n",
  jff: jflap(`${TWO_STATES}\n${arrow(0, "é", 1)}`),
  automatarium: automatarium(["é"]),
  "automata-lib": `{
"states": ["p", "q"], "input_symbols": ["é"],
"transitions": {"p": {"é": ["q"]}},
"initial_state": "p", "final_states": ["q"]
}`,
  "fsm-designer": fsmDesigner("é"),
};
