import { CircleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import { counted } from "../../../text/wording";
import { Sentence } from "../../primitives/sentence";
import styles from "./defect-list.module.css";
import { useEditor } from "./use-editor";

const AT_FIRST = 3;

/** An empty drawing is not at fault yet, so it is spared its defects. */
export function DefectList({ onShow }: { onShow: (defect: Defect) => void }): ReactNode {
  const editor = useEditor();
  const [all, setAll] = useState(false);
  const defects = editor.machine.states.length > 0 ? editor.defects : [];
  const summary = `${counted(defects.length, "thing")} to fix`;
  return (
    <>
      <p className="visually-hidden" aria-live="polite">
        {defects[0] && `${summary}. ${defects[0].message}`}
      </p>
      {defects.length > 0 && (
        <div className={styles.defects}>
          <ul aria-label="Things to fix">
            {(all ? defects : defects.slice(0, AT_FIRST)).map((defect, index) => (
              <li key={index}>
                <CircleAlert />
                {defect.state === undefined ? (
                  <span>
                    <Sentence text={defect.message} />
                  </span>
                ) : (
                  <button type="button" title="Show where" onClick={() => onShow(defect)}>
                    <Sentence text={defect.message} />
                  </button>
                )}
              </li>
            ))}
          </ul>
          {defects.length > AT_FIRST && (
            <button
              type="button"
              className={styles.more}
              aria-expanded={all}
              onClick={() => setAll(!all)}
            >
              {all ? "Show fewer" : `Show all ${summary}`}
            </button>
          )}
        </div>
      )}
    </>
  );
}
