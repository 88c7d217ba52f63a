import type { ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { edgeKey } from "../../../drawing/edges";
import { buildScene, type Scene } from "../../../drawing/scene";
import { FINITE, type Drawing, type Sort } from "../../../drawing/sort";
import { turned } from "../../../drawing/turn";
import { describeScene } from "./describe";
import { EdgeGlyph, StateGlyph } from "./glyphs";
import { highlighterFor, type Highlight, type Highlighter } from "./highlight";
import styles from "./machine-diagram.module.css";

type MachineDiagramProps = (
  { machine: Machine; sort?: undefined } | { machine: Drawing; sort: Sort }
) & {
  label: string;
  notation?: Notation;
  highlight?: Highlight<unknown>;
  defects?: readonly Defect[];
};

/** Below this the text is too small to read, so the picture scrolls instead. */
const SMALLEST_SCALE = 0.6;
const LARGEST_SCALE = 1.1;
/** The widest picture that a phone shows with text of a fair size. */
const PHONE_WIDTH = 500;
const MOST_EDGES_TURNED = 30;

function Picture(props: {
  scene: Scene;
  marker: Highlighter;
  label: string;
  className?: string;
}): ReactNode {
  const { scene, marker, label, className } = props;
  const { x, y, width, height } = scene.bounds;
  return (
    <svg
      role="img"
      aria-label={label}
      className={className}
      viewBox={[x, y, width, height].map(Math.round).join(" ")}
      style={{
        minWidth: Math.round(width * SMALLEST_SCALE),
        minHeight: Math.round(height * SMALLEST_SCALE),
        maxWidth: Math.round(width * LARGEST_SCALE),
      }}
    >
      <desc>{describeScene(scene, marker)}</desc>
      {scene.edges.map((edge) => (
        <EdgeGlyph key={edgeKey(edge)} shape={edge} {...marker.edge(edge.from, edge.to)} />
      ))}
      {scene.states.map((state) => (
        <StateGlyph key={state.name} shape={state} {...marker.state(state.name)} />
      ))}
    </svg>
  );
}

export function MachineDiagram(props: MachineDiagramProps): ReactNode {
  const { machine, label, notation, highlight, defects, sort = FINITE } = props;
  if (machine.states.length === 0) return <p className={styles.empty}>No states yet.</p>;
  const scene = buildScene(machine, notation, sort);
  const turning = scene.bounds.width > PHONE_WIDTH && scene.edges.length <= MOST_EDGES_TURNED;
  const narrow = turning ? turned(machine, scene, notation, sort) : undefined;
  const marker = highlighterFor(machine, highlight, defects, sort);
  return (
    <div className={styles.frame} tabIndex={0} role="group" aria-label="Picture">
      <Picture {...{ scene, marker, label }} className={narrow && styles.wide} />
      {narrow && <Picture {...{ marker, label }} scene={narrow} className={styles.narrow} />}
    </div>
  );
}
