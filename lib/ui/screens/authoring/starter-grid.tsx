import type { ReactNode } from "react";
import { Hint, Stack } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import { STARTER_GROUPS } from "./starter-choices";
import styles from "./starter-grid.module.css";

export function StarterGrid({ linkTo }: { linkTo: (starter: string) => string }): ReactNode {
  return STARTER_GROUPS.map(({ title, lead, choices }) => (
    <Stack key={title} gap={3}>
      <div>
        <h2>{title}</h2>
        <Hint>{lead}</Hint>
      </div>
      <ul className={styles.grid}>
        {choices.map(({ id, label, detail }) => (
          <li key={id}>
            <Link href={linkTo(id)}>{label}</Link>
            <Hint>{detail}</Hint>
          </li>
        ))}
      </ul>
    </Stack>
  ));
}
