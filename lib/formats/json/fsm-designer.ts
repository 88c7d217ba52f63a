import { quote } from "../../automata/defect-list";
import { machineOfGraph, type GraphEdge } from "../graph";
import { readLabel } from "../label";
import type { FoundMachine, ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import type { JsonNode } from "./node";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "finalsigma sigma tau upsilon phi chi psi omega";
const LETTERS = GREEK.split(" ");

/** What Evan Wallace's FSM designer and its forks save: nodes, and links between their indexes. */
export function readFsmDesigner(root: JsonNode, options: ReadOptions): FoundMachine {
  const remarks = new Remarks(options);
  const links = root.at("links").items();
  const nodes = root.at("nodes").items();
  const isStart = (link: JsonNode): boolean => link.at("type").value === "StartLink";
  const starts = new Map(links.filter(isStart).map((link) => [link.at("node").text(), link]));
  const states = nodes.map((node, index) => ({
    id: `${index}`,
    name: asDrawn(node.at("text").text("")).trim(),
    x: node.at("x").coordinate(),
    y: node.at("y").coordinate(),
    start: starts.delete(`${index}`),
    accepting: node.at("isAcceptState").flag(),
    line: node.line,
  }));
  for (const [id, link] of starts) {
    remarks.unfinished(`A start arrow points at node ${quote(id)}, which is missing.`, link.line());
  }
  const edges = links.flatMap((link) => (isStart(link) ? [] : readLink(link, options, remarks)));
  const howToStart = "In the FSM designer, shift-drag from the background to a state.";
  const machine = machineOfGraph({ states, edges }, remarks, howToStart);
  return { format: "fsm-designer", machine, warnings: remarks.settle() };
}

function readLink(link: JsonNode, { alphabet = [] }: ReadOptions, remarks: Remarks): GraphEdge[] {
  const isLoop = link.at("type").value === "SelfLink";
  const from = link.at(isLoop ? "node" : "nodeA").text();
  const to = link.at(isLoop ? "node" : "nodeB").text();
  const label = link.at("text").text("");
  // Unlike JFLAP, the designer draws nothing on such an arrow, so it may simply be unfinished.
  if (label.trim() === "") {
    const message = "An arrow has no label. For the empty word, write \\epsilon.";
    remarks.unfinished(message, link.line(), "The arrow is left out.");
    return [];
  }
  const words = readLabel(asDrawn(label), alphabet, remarks, link.line);
  return [{ from, to, words, line: link.line }];
}

/** The designer shows `\epsilon` as ε, and `q_1` as q₁. */
function asDrawn(text: string): string {
  return text
    .replace(new RegExp(`\\\\(${LETTERS.join("|")})`, "gi"), (_, name: string) => {
      const alpha = /^[A-Z]/.test(name) ? 0x391 : 0x3b1;
      return String.fromCharCode(alpha + LETTERS.indexOf(name.toLowerCase()));
    })
    .replace(/_(\d)/g, (_, digit: string) => String.fromCharCode(0x2080 + Number(digit)));
}
