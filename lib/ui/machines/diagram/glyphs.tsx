import type { ReactNode } from "react";
import { curvePath, headPath, type Arrow } from "../../../drawing/arrow";
import { ACCEPT_INSET, LINE_HEIGHT, rim, signSpot } from "../../../drawing/metrics";
import type { EdgeShape, StateShape } from "../../../drawing/scene";
import { centreOf, heading, type Point } from "../../../drawing/vector";
import { classNames } from "../../primitives/class-names";
import styles from "./glyphs.module.css";
import type { Emphasis } from "./highlight";

/** Servers and browsers differ in the last digits of a sine, which would upset hydration. */
const tenth = (value: number): number => Math.round(value * 10) / 10;

/** A label that is one of these alone would be easy to miss. */
const TINY = /^[.,'`]$/;

const translate = ({ x, y }: Point): string => `translate(${tenth(x)} ${tenth(y)})`;

function markClass({ active, fault }: Emphasis): string {
  return classNames(styles.glyph, active && styles.active, fault && styles.fault);
}

export function ArrowGlyph({ curve, head }: Arrow): ReactNode {
  return (
    <>
      <path className={styles.line} d={curvePath(curve)} />
      <path className={styles.head} d={headPath(head)} />
    </>
  );
}

function FaultBadge({ at }: { at: Point }): ReactNode {
  return (
    <g className={styles.badge} transform={translate(at)}>
      <circle r={7.5} />
      <path d="M0 -4V0.5M0 3.8V4" />
    </g>
  );
}

export function StateGlyph({ shape, ...mark }: { shape: StateShape } & Emphasis): ReactNode {
  const { rx, ry, lines } = shape;
  return (
    <g className={markClass(mark)}>
      {shape.startArrow && <ArrowGlyph {...shape.startArrow} />}
      <g transform={translate(shape)}>
        {mark.active && <ellipse className={styles.glow} rx={rx + 6} ry={ry + 6} />}
        <ellipse className={styles.outline} rx={rx} ry={ry} />
        {shape.accepting && (
          <ellipse className={styles.ring} rx={rx - ACCEPT_INSET} ry={ry - ACCEPT_INSET} />
        )}
        {lines.map((line, row) => (
          <text
            key={row}
            className={classNames(styles.name, shape.name === "∅" && styles.emptySet)}
            y={(row - (lines.length - 1) / 2) * LINE_HEIGHT + 5}
          >
            {line}
          </text>
        ))}
      </g>
      {shape.marks.map(({ role, sign }) => (
        <text key={role} className={styles.label} transform={translate(signSpot(shape))} y={5}>
          {sign}
        </text>
      ))}
      {mark.fault && <FaultBadge at={rim(shape, heading(310))} />}
    </g>
  );
}

export function EdgeGlyph({ shape, ...mark }: { shape: EdgeShape } & Emphasis): ReactNode {
  const { x, y } = centreOf(shape.label);
  return (
    <g className={markClass(mark)}>
      <ArrowGlyph curve={shape.curve} head={shape.head} />
      {shape.lines.map((line, row) => (
        <text
          key={row}
          className={classNames(styles.label, TINY.test(line) && styles.tiny)}
          x={tenth(x)}
          y={tenth(y + (row - (shape.lines.length - 1) / 2) * LINE_HEIGHT + 5)}
        >
          {line}
        </text>
      ))}
      {mark.fault && <FaultBadge at={{ x: x + shape.label.width / 2 + 10, y: y - 2 }} />}
    </g>
  );
}
