import type { ReactNode } from "react";
import { siteAddress, type ManualSection } from "../../../formats/markdown/manual";
import { Card } from "../../primitives/card";
import { Link } from "../../primitives/link";
import styles from "./manual.module.css";

export function ManualContents({ sections }: { sections: readonly ManualSection[] }): ReactNode {
  return sections.map(({ title, links }) => (
    <Card key={title} title={title}>
      <ul className={styles.contents}>
        {links.map((link) => {
          const href = siteAddress("", link.url);
          return (
            href && (
              <li key={href}>
                <Link href={href}>{link.title}</Link>
              </li>
            )
          );
        })}
      </ul>
    </Card>
  ));
}
