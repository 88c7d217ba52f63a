import type { ReactNode } from "react";
import type { StarterGroup } from "../../../exercises/starters";
import { Hint, Stack } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import styles from "./starter-grid.module.css";

interface StarterGridProps {
  groups: readonly StarterGroup[];
  linkTo: (starter: string) => string;
}

export function StarterGrid({ groups, linkTo }: StarterGridProps): ReactNode {
  return groups.map(({ title, lead, choices }) => (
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
