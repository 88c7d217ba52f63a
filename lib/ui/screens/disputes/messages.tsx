import type { ReactNode } from "react";
import type { Message } from "../../../server/work/submissions/dispute-thread";
import { courseTime } from "../../../text/course-wording";
import { Prose } from "../../primitives/prose";
import styles from "./messages.module.css";

export function Messages({
  messages,
  timeZone,
}: {
  messages: readonly Message[];
  timeZone: string;
}): ReactNode {
  if (messages.length === 0) return null;
  return (
    <ol className={styles.messages} aria-label="Messages">
      {messages.map(({ id, author, byStaff, at, text }) => (
        <li key={id} data-staff={byStaff || undefined}>
          <p className={styles.byline}>
            <strong>{author}</strong>, {courseTime(at, timeZone)}
          </p>
          <Prose text={text} compact />
        </li>
      ))}
    </ol>
  );
}
