"use client";

import { Component, memo, type ReactNode } from "react";
import type { MarkdownProps } from "./markdown";
import { useOnDemand } from "./use-on-demand";
import styles from "./prose.module.css";

const loadMarkdown = () => import("./markdown");

interface OrPlainProps extends MarkdownProps {
  children: ReactNode;
}

/** Deeply nested Markdown overflows the stack, which must not take the draft or the mark form along. */
class OrPlain extends Component<OrPlainProps, { text?: string; failed?: boolean }> {
  override state = { text: this.props.text, failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  static getDerivedStateFromProps({ text }: OrPlainProps, state: { text?: string }): object | null {
    return text === state.text ? null : { text, failed: false };
  }

  override render(): ReactNode {
    const { text, compact, children } = this.props;
    if (children && !this.state.failed) return children;
    return <p className={compact ? styles.plainComment : styles.plain}>{text}</p>;
  }
}

/** The text stands as it was typed until Markdown and KaTeX have loaded, or if they fail. */
export const Prose = memo(function Prose(props: MarkdownProps): ReactNode {
  const { loaded } = useOnDemand(loadMarkdown);
  return <OrPlain {...props}>{loaded && <loaded.Markdown {...props} />}</OrPlain>;
});
