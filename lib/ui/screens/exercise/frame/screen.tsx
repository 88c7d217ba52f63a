import { ChevronLeft, ChevronRight, Expand, Shrink } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../../primitives/button";
import { Link } from "../../../primitives/link";
import styles from "./screen.module.css";
import { useFullScreen } from "./use-full-screen";

export interface Head {
  /** The pages above this one. */
  trail: readonly { href: string; label: string }[];
  /** Always in sight: badges, progress and links. */
  actions?: ReactNode;
}

/** A page that is exactly as high as the window, under a head of one line. */
export function Screen(props: Head & { title: string; children: ReactNode }): ReactNode {
  const [full, toggle] = useFullScreen();
  const label = full ? "Leave full screen" : "Full screen";
  return (
    <main id="content" className={styles.screen} data-workbench={full ? "full" : ""}>
      <div className={styles.head}>
        <nav aria-label="Breadcrumb" className={styles.trail}>
          {props.trail.map(({ href, label }) => (
            <Link key={href} href={href}>
              <ChevronLeft className={styles.back} />
              <span>{label}</span>
              <ChevronRight className={styles.onward} />
            </Link>
          ))}
        </nav>
        <h1 title={props.title}>{props.title}</h1>
        <div className={styles.actions}>{props.actions}</div>
        <Button size="icon" variant="quiet" aria-label={label} title={label} onClick={toggle}>
          {full ? <Shrink /> : <Expand />}
        </Button>
      </div>
      {props.children}
    </main>
  );
}
