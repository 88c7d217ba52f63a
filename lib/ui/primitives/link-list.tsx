import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";
import styles from "./link-list.module.css";

export interface LinkRow {
  href: string;
  title: ReactNode;
  detail?: ReactNode;
  aside?: ReactNode;
}

/** Rows that each lead to a page. It belongs in a flush card. */
export function LinkList({ rows }: { rows: readonly LinkRow[] }): ReactNode {
  return (
    <ul className={styles.list}>
      {rows.map(({ href, title, detail, aside }, index) => (
        <li key={`${href} ${index}`}>
          <Link href={href} className={styles.row}>
            <span className={styles.text}>
              <span className={styles.title}>{title}</span>
              {detail && <span className={styles.detail}>{detail}</span>}
            </span>
            {aside && <span className={styles.aside}>{aside}</span>}
            <ChevronRight className={styles.detail} />
          </Link>
        </li>
      ))}
    </ul>
  );
}
