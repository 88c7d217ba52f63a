import { pointsOn } from "@/lib/drawing/arrow";
import { boxOf, contains } from "@/lib/drawing/metrics";
import type { Scene } from "@/lib/drawing/scene";
import { centreOf, distance, overlap } from "@/lib/drawing/vector";

/** What a reader would trip over, found by comparing every pair of things in the picture. */
export function pictureFaults({ states, edges }: Scene): string[] {
  const faults: string[] = [];
  const lines = edges.map(({ curve }) => pointsOn(curve, 1.5));
  for (const [i, state] of states.entries()) {
    for (const other of states.slice(0, i)) {
      if (overlap(boxOf(state), boxOf(other))) faults.push(`${state.name} touches ${other.name}`);
    }
  }
  for (const [i, edge] of edges.entries()) {
    const name = `${edge.from}→${edge.to}`;
    for (const state of states) {
      if (lines[i].some((point) => contains(state, point, -1)))
        faults.push(`${name} runs through ${state.name}`);
      if (contains(state, centreOf(edge.label), 6))
        faults.push(`${name}'s label is on ${state.name}`);
    }
    for (const [j, other] of edges.entries()) {
      const otherName = `${other.from}→${other.to}`;
      if (lines[j].some((point) => overlap(edge.label, { ...point, width: 0, height: 0 }))) {
        faults.push(`${otherName} strikes ${name}'s label`);
      }
      if (j >= i) continue;
      if (overlap(edge.label, other.label)) faults.push(`labels of ${name} and ${otherName} touch`);
      if (lines[i].some((p) => lines[j].some((q) => distance(p, q) < 1.5)))
        faults.push(`${name} meets ${otherName}`);
    }
  }
  return faults;
}
