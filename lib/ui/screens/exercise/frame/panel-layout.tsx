import { useState, type ReactNode, type UIEvent } from "react";
import { TabBar } from "../../../primitives/tabs";
import styles from "./panels.module.css";
import { Splitter } from "./splitter";
import { PANELS, type PanelName, type Panels } from "./use-panels";
import { useStored } from "./use-stored";

interface PanelLayoutProps extends Record<PanelName, ReactNode> {
  panels: Panels;
  submitBar: ReactNode;
}

type Side = "left" | "right" | "bottom";

const TABS = [
  { id: "problem", label: "Problem" },
  { id: "answer", label: "Answer" },
  { id: "result", label: "Result" },
] as const;

/**
 * Side by side on a wide screen. On a narrow one they lie in a row that slides, so that each keeps
 * its state and its place, and a link to a cell or a state can lead into any of them.
 */
export function PanelLayout(props: PanelLayoutProps): ReactNode {
  const { panels } = props;
  const [inSight, setInSight] = useState<PanelName>("problem");
  const [sizes = {}, setSizes] = useStored<Partial<Record<Side, number>>>(
    "localStorage",
    "statecraft.panels.1",
  );
  const splitter = (side: Side, panel: PanelName, label: string): ReactNode => (
    <Splitter
      {...{ side, label }}
      panel={panels.id + panel}
      onResize={(percent) => setSizes({ ...sizes, [side]: percent })}
    />
  );
  const onScroll = ({ currentTarget: { scrollLeft, clientWidth } }: UIEvent): void =>
    setInSight(PANELS[Math.round(scrollLeft / clientWidth)] ?? "problem");
  const style = Object.fromEntries(
    Object.entries(sizes).map(([side, percent]) => [`--${side}`, `${percent}%`]),
  );
  return (
    <div className={styles.panels} style={style} data-panels>
      <div className={styles.tabs}>
        <TabBar
          id={panels.id}
          label="Panel"
          tabs={TABS}
          selected={inSight}
          onSelect={panels.reveal}
        />
      </div>
      <div className={styles.row} onScroll={onScroll}>
        <div className={styles.side}>
          {props.problem}
          {splitter("bottom", "result", "Height of the result")}
          {props.result}
        </div>
        {splitter("left", "problem", "Width of the problem")}
        {splitter("right", "result", "Width of the result")}
        {props.answer}
      </div>
      <div className={styles.submit}>{props.submitBar}</div>
    </div>
  );
}
