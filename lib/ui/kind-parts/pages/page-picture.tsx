import type { ReactNode } from "react";
import type { AnswerPicture } from "../../../exercises/contract";
import { pictureRoute } from "../../../text/addresses";
import styles from "./pages.module.css";

/** Fills the width that it is given, and takes the height that it needs once it is turned. */
export function PagePicture({ page, label }: { page: AnswerPicture; label: string }): ReactNode {
  const { id, width, height, turns } = page;
  const [across, down] = turns % 2 === 0 ? [width, height] : [height, width];
  return (
    <div className={styles.paper} style={{ aspectRatio: `${across} / ${down}` }}>
      <img
        src={pictureRoute(id)}
        alt={label}
        loading="lazy"
        draggable={false}
        style={{ width: `${(100 * width) / across}%`, rotate: `${turns * 90}deg` }}
      />
    </div>
  );
}
