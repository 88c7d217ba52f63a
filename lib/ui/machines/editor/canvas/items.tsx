import { memo, type ReactNode } from "react";
import { curvePath } from "../../../../drawing/arrow";
import { edgeKey } from "../../../../drawing/edges";
import type { EdgeShape, Scene, StateShape } from "../../../../drawing/scene";
import { grow } from "../../../../drawing/vector";
import { describeEdge, describeState } from "../../diagram/describe";
import { EdgeGlyph, StateGlyph } from "../../diagram/glyphs";
import type { Emphasis, Highlighter } from "../../diagram/highlight";
import styles from "./canvas.module.css";
import type { Preview } from "./gesture";
import { itemKey, type Item } from "./selection";

interface ItemProps<Shape> extends Emphasis {
  shape: Shape;
  id: string;
  selected: boolean;
  transform?: string;
}

// A shape that slides changes only its transform, so its text need not be set again.
const StillState = memo(StateGlyph);
const StillEdge = memo(EdgeGlyph);

const StateItem = memo(function StateItem(props: ItemProps<StateShape>) {
  const { shape, id, selected, transform, active, fault } = props;
  const { x: cx, y: cy, rx, ry } = shape;
  return (
    <g className={selected ? styles.selected : undefined} transform={transform}>
      {selected && <ellipse className={styles.halo} {...{ cx, cy }} rx={rx + 4} ry={ry + 4} />}
      <g aria-hidden>
        <StillState {...{ shape, active, fault }} />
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
});

const EdgeItem = memo(function EdgeItem(props: ItemProps<EdgeShape> & { index: number }) {
  const { shape, index, id, selected, transform, active, fault } = props;
  return (
    <g className={selected ? styles.selected : undefined} transform={transform}>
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
        <StillEdge {...{ shape, active, fault }} />
      </g>
    </g>
  );
});

export function itemId(prefix: string, scene: Scene, item: Item): string {
  return typeof item === "string"
    ? `${prefix}s${scene.states.findIndex(({ name }) => name === item)}`
    : `${prefix}e${scene.edges.findIndex(({ from, to }) => from === item.from && to === item.to)}`;
}

interface ItemsProps extends Preview {
  marker: Highlighter;
  selection: readonly Item[];
  idPrefix: string;
}

export const Items = memo(function Items({
  scene,
  shift,
  marker,
  selection,
  idPrefix,
}: ItemsProps): ReactNode {
  const selected = new Set(selection.map(itemKey));
  const slide = shift && `translate(${shift.by.x} ${shift.by.y})`;
  const transform = (from: string, to = from): string | undefined =>
    shift?.names.has(from) && shift.names.has(to) ? slide : undefined;
  return (
    <>
      <g role="group" aria-label="Transitions">
        {scene.edges.map((shape, index) => (
          <EdgeItem
            key={edgeKey(shape)}
            {...{ shape, index }}
            id={`${idPrefix}e${index}`}
            transform={transform(shape.from, shape.to)}
            selected={selected.has(itemKey(shape))}
            {...marker.edge(shape.from, shape.to)}
          />
        ))}
      </g>
      <g role="group" aria-label="States">
        {scene.states.map((shape, index) => (
          <StateItem
            key={shape.name}
            shape={shape}
            transform={transform(shape.name)}
            id={`${idPrefix}s${index}`}
            selected={selected.has(itemKey(shape.name))}
            {...marker.state(shape.name)}
          />
        ))}
      </g>
    </>
  );
});
