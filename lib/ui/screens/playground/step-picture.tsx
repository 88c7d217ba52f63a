import { useEffect, useState, type ReactNode } from "react";
import type { Layout, Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { withPositions } from "../../../drawing/placement";
import { counted } from "../../../text/wording";
import type { Parts } from "../../machines/diagram/highlight";
import { Hint } from "../../primitives/stack";
import { FollowingDiagram } from "../../machines/simulator/following-diagram";
import { laidOut } from "./laid-out";
import { MOST_PLAYED } from "./methods/step";
import styles from "./step-player.module.css";

const MOST_TRANSITIONS_DRAWN = 1000;

interface StepPictureProps {
  machine: Machine;
  whole: Machine;
  lit?: Parts;
  notation: Notation;
}

export function StepPicture(props: StepPictureProps): ReactNode {
  const { states, transitions } = props.whole;
  if (states.length <= MOST_PLAYED && transitions.length <= MOST_TRANSITIONS_DRAWN) {
    return <Picture {...props} />;
  }
  const size = `${counted(states.length, "state")} and ${counted(transitions.length, "transition")}`;
  return <Hint>With {size}, the machine is too large to draw here.</Hint>;
}

/** A plain placement shows until the better layout is ready. */
function Picture({ machine, whole, lit, notation }: StepPictureProps): ReactNode {
  const [ready, setReady] = useState<{ of: Machine; layout?: Layout }>();
  useEffect(() => {
    let wanted = true;
    void laidOut(whole, notation).then(({ layout }) => wanted && setReady({ of: whole, layout }));
    return () => void (wanted = false);
  }, [whole, notation]);
  const layout = ready?.of === whole ? ready.layout : withPositions(whole).layout;
  return (
    <div className={styles.picture}>
      <FollowingDiagram
        machine={{ ...machine, layout }}
        label="Diagram of this step"
        notation={notation}
        highlight={{ active: lit }}
      />
    </div>
  );
}
