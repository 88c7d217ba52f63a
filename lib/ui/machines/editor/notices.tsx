import type { MouseEvent, ReactNode } from "react";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Sentence } from "../../primitives/sentence";
import { Row } from "../../primitives/stack";
import styles from "./machine-editor.module.css";
import { useEditor } from "./use-editor";

const MOST_DETAILS = 12;

/** For a button that goes away when pressed: the focus must stay in the editor. */
function leaving(action: () => void): (event: MouseEvent) => void {
  return ({ currentTarget }) => {
    const tab = currentTarget
      .closest("section")
      ?.querySelector<HTMLElement>("[aria-selected=true]");
    tab?.focus({ preventScroll: true });
    action();
  };
}

export function Notices(): ReactNode {
  const { notice, notify, spoken } = useEditor();
  const details = notice?.details ?? [];
  return (
    <>
      <p className="visually-hidden" aria-live="polite">
        <span key={spoken.count}>{spoken.text}</span>
      </p>
      <div aria-live="polite">
        {notice && (
          <div className={styles.notice}>
            <Callout tone={notice.tone} title={<Sentence text={notice.title} />}>
              {details.slice(0, MOST_DETAILS).map((detail, index) => (
                <p key={index}>
                  <Sentence text={detail} />
                </p>
              ))}
              {details.length > MOST_DETAILS && <p>And {details.length - MOST_DETAILS} more.</p>}
              <Row>
                <Button size="small" onClick={leaving(() => notify(undefined))}>
                  Dismiss
                </Button>
              </Row>
            </Callout>
          </div>
        )}
      </div>
    </>
  );
}

export function UnreadTextNotice({ onShow }: { onShow: () => void }): ReactNode {
  const { commit } = useEditor();
  return (
    <div className={styles.notice}>
      <Callout tone="warning" title="The text view has changes that cannot be read yet.">
        <p>This is the last version that could. Editing it here discards those changes.</p>
        <Row>
          <Button size="small" onClick={leaving(onShow)}>
            Back to the text
          </Button>
          <Button
            size="small"
            onClick={leaving(() => commit((machine) => machine, "Discarded the text."))}
          >
            Discard the changes
          </Button>
        </Row>
      </Callout>
    </div>
  );
}
