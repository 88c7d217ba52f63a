import { memo, type ReactNode } from "react";
import { useOnDemand } from "../../primitives/use-on-demand";
import styles from "./written.module.css";

const loadMarkdown = () => import("../../primitives/markdown");

/** The text stands as it was typed until Markdown and KaTeX have loaded, or if they never do. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactNode {
  const { loaded } = useOnDemand(loadMarkdown);
  return loaded ? <loaded.Markdown text={text} /> : <p className={styles.plain}>{text}</p>;
});
