import type { ReactNode } from "react";
import { helpTopicPage } from "../../text/addresses";
import styles from "./help-link.module.css";

/** A page of the manual, perhaps with an anchor. Write it out whole, so that the manual's test finds it. */
export type HelpTopic = `${"students" | "instructors" | "operators" | "reference"}/${string}`;

/** It opens a new tab, so that the reader keeps the form or the answer that they are stuck on. */
export function HelpLink({ topic, children }: { topic: HelpTopic; children: string }): ReactNode {
  return (
    <a href={helpTopicPage(topic)} target="_blank" className={styles.link}>
      {children}
    </a>
  );
}
