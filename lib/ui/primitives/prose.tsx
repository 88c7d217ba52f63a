import { Component, memo, type ReactNode } from "react";
import { useOnDemand } from "./use-on-demand";
import styles from "./prose.module.css";

const loadMarkdown = () => import("./markdown");

interface OrPlainProps {
  text: string;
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
    const { text, children } = this.props;
    return children && !this.state.failed ? children : <p className={styles.plain}>{text}</p>;
  }
}

/** The text stands as it was typed until Markdown and KaTeX have loaded, or if they fail. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactNode {
  const { loaded } = useOnDemand(loadMarkdown);
  return <OrPlain text={text}>{loaded && <loaded.Markdown text={text} />}</OrPlain>;
});
