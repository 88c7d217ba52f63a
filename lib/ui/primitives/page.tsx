import { ChevronRight } from "lucide-react";
import { Link } from "./link";
import type { ReactNode } from "react";
import { classNames } from "./class-names";
import { HelpLink, type HelpTopic } from "./help-link";
import { Row } from "./stack";
import styles from "./page.module.css";

interface PageProps {
  title?: ReactNode;
  /** The pages above this one. */
  trail?: readonly { href: string; label: string }[];
  lead?: ReactNode;
  /** The part of the manual that explains this page. */
  help?: HelpTopic;
  actions?: ReactNode;
  width?: "narrow" | "normal" | "wide";
  children: ReactNode;
}

export function Page(props: PageProps): ReactNode {
  const { title, trail, lead, help, actions, width = "normal", children } = props;
  return (
    <main id="content" className={classNames(styles.page, styles[width])}>
      {title && (
        <div className={styles.head}>
          <div className={styles.titles}>
            {trail && (
              <nav aria-label="Breadcrumb" className={styles.trail}>
                {trail.map(({ href, label }) => (
                  <span key={href}>
                    <Link href={href}>{label}</Link>
                    <ChevronRight />
                  </span>
                ))}
              </nav>
            )}
            <h1>{title}</h1>
            {(lead || help) && (
              <div className={styles.lead}>
                {lead} {help && <HelpLink topic={help}>Help with this page</HelpLink>}
              </div>
            )}
          </div>
          {actions && <Row>{actions}</Row>}
        </div>
      )}
      {children}
    </main>
  );
}
