import { memo, type ReactNode } from "react";
import { curvePath } from "../../../drawing/arrow";
import { edgeKey } from "../../../drawing/edges";
import type { EdgeShape, Scene, StateShape } from "../../../drawing/scene";
import { grow, type Point } from "../../../drawing/vector";
import { describeEdge, describeState } from "../../diagram/describe";
import { EdgeGlyph, StateGlyph } from "../../diagram/glyphs";
import type { Mark, Marker } from "../../diagram/highlight";
import styles from "./canvas.module.css";
import { itemKey, type Item } from "./selection";

interface ItemProps<Shape> extends Mark {
  shape: Shape;
  index: number;
  id: string;
  selected: boolean;
}

/** A drag rebuilds every shape at each frame, but only those that differ need React's attention. */
function unchanged<Shape>(sameShape: (a: Shape, b: Shape) => boolean) {
  return (a: ItemProps<Shape>, b: ItemProps<Shape>): boolean =>
    a.id === b.id &&
    a.selected === b.selected &&
    a.active === b.active &&
    a.fault === b.fault &&
    sameShape(a.shape, b.shape);
}

const samePoint = (a?: Point, b?: Point): boolean => a?.x === b?.x && a?.y === b?.y;

const StateItem = memo(
  function StateItem({ shape, id, selected, active, fault }: ItemProps<StateShape>) {
    const { x: cx, y: cy, rx, ry } = shape;
    return (
      <g className={selected ? styles.selected : undefined}>
        {selected && <ellipse className={styles.halo} {...{ cx, cy }} rx={rx + 4} ry={ry + 4} />}
        <g aria-hidden>
          <StateGlyph {...{ shape, active, fault }} />
        </g>
        <ellipse
          {...{ id, cx, cy, rx, ry }}
          className={styles.stateTarget}
          role="button"
          aria-label={describeState(shape, { active, fault })}
          aria-pressed={selected}
        />
      </g>
    );
  },
  unchanged<StateShape>(
    (a, b) =>
      samePoint(a, b) &&
      a.accepting === b.accepting &&
      samePoint(a.startArrow?.curve[0], b.startArrow?.curve[0]),
  ),
);

const EdgeItem = memo(
  function EdgeItem({ shape, index, id, selected, active, fault }: ItemProps<EdgeShape>) {
    return (
      <g className={selected ? styles.selected : undefined}>
        <path
          className={styles.lineTarget}
          d={curvePath(shape.curve)}
          data-part="line"
          data-index={index}
        />
        <rect
          {...grow(shape.label, 5)}
          id={id}
          rx={5}
          className={styles.labelTarget}
          data-part="label"
          data-index={index}
          role="button"
          aria-label={describeEdge(shape, { active, fault })}
          aria-pressed={selected}
        />
        <g aria-hidden>
          <EdgeGlyph {...{ shape, active, fault }} />
        </g>
      </g>
    );
  },
  unchanged<EdgeShape>(
    (a, b) =>
      a.text === b.text &&
      samePoint(a.label, b.label) &&
      a.curve.every((point, at) => samePoint(point, b.curve[at])),
  ),
);

export function itemId(prefix: string, scene: Scene, item: Item): string {
  return typeof item === "string"
    ? `${prefix}s${scene.states.findIndex(({ name }) => name === item)}`
    : `${prefix}e${scene.edges.findIndex(({ from, to }) => from === item.from && to === item.to)}`;
}

interface ItemsProps {
  scene: Scene;
  marker: Marker;
  selection: readonly Item[];
  idPrefix: string;
}

export const Items = memo(function Items({
  scene,
  marker,
  selection,
  idPrefix,
}: ItemsProps): ReactNode {
  const selected = new Set(selection.map(itemKey));
  return (
    <>
      <g role="group" aria-label="Transitions">
        {scene.edges.map((shape, index) => (
          <EdgeItem
            key={edgeKey(shape)}
            {...{ shape, index }}
            id={`${idPrefix}e${index}`}
            selected={selected.has(itemKey(shape))}
            {...marker.edge(shape.from, shape.to)}
          />
        ))}
      </g>
      <g role="group" aria-label="States">
        {scene.states.map((shape, index) => (
          <StateItem
            key={shape.name}
            {...{ shape, index }}
            id={`${idPrefix}s${index}`}
            selected={selected.has(itemKey(shape.name))}
            {...marker.state(shape.name)}
          />
        ))}
      </g>
    </>
  );
});
