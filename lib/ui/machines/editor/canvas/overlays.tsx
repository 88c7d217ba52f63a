import type { ReactNode } from "react";
import { edgeArrow, loopArrow } from "../../../../drawing/arrow";
import { boxOf, rim, stateSize } from "../../../../drawing/metrics";
import { RIM } from "../../../../drawing/pointing";
import type { EdgeShape, Scene, StateShape } from "../../../../drawing/scene";
import { grow, heading, plus } from "../../../../drawing/vector";
import { ArrowGlyph } from "../../diagram/glyphs";
import styles from "./canvas.module.css";
import { shapesOf, type Item } from "./selection";
import type { Sketch } from "./use-connect-gesture";

const KNOB_HEADING = 55;
const RIM_MIDDLE = (RIM.outside - RIM.inside) / 2;

/** The handle that draws a transition out of a state. It keeps its size at any zoom. */
export function Knob({
  state,
  index,
  scale,
}: {
  state: StateShape;
  index: number;
  scale: number;
}): ReactNode {
  const out = heading(KNOB_HEADING);
  const { x, y } = plus(rim(state, out), out, 17 / scale);
  return (
    <>
      <ellipse
        className={styles.rim}
        cx={state.x}
        cy={state.y}
        rx={state.rx + RIM_MIDDLE}
        ry={state.ry + RIM_MIDDLE}
        strokeWidth={RIM.inside + RIM.outside}
      />
      <g className={styles.knob} transform={`translate(${x} ${y}) scale(${1 / scale})`}>
        <circle r={11} />
        <path d="M-4 4L4 -4M-2 -4H4V2" />
        <circle className={styles.knobTarget} r={16} data-part="knob" data-index={index}>
          <title>Drag to draw a transition</title>
        </circle>
      </g>
    </>
  );
}

export function TipHandle({ edge, scale }: { edge: EdgeShape; scale: number }): ReactNode {
  const { x, y } = edge.curve[3];
  return (
    <circle className={styles.tip} cx={x} cy={y} r={10 / scale} data-part="tip">
      <title>Drag to another state</title>
    </circle>
  );
}

export function CursorRing({ scene, item }: { scene: Scene; item: Item }): ReactNode {
  const {
    states: [state],
    edges: [edge],
  } = shapesOf(scene, [item]);
  const box = state ? boxOf(state) : edge?.label;
  return box && <rect className={styles.cursor} {...grow(box, 9)} rx={10} />;
}

export function SketchArrow({ scene, sketch }: { scene: Scene; sketch: Sketch }): ReactNode {
  const from = scene.states.find(({ name }) => name === sketch.from);
  const to =
    typeof sketch.to === "string"
      ? scene.states.find(({ name }) => name === sketch.to)
      : { ...sketch.to, ...stateSize("") };
  if (!from || !to) return null;
  return (
    <g className={styles.sketch}>
      <ellipse cx={to.x} cy={to.y} rx={to.rx + 4} ry={to.ry + 4} />
      <ArrowGlyph {...(from === to ? loopArrow(from, 0) : edgeArrow(from, to, 0))} />
    </g>
  );
}
