import type { ComponentProps, KeyboardEvent, ReactNode } from "react";
import styles from "./tabs.module.css";

interface TabBarProps<Tab extends string> {
  /** From `useId`. It ties the tabs to their panels. */
  id: string;
  label: string;
  tabs: readonly { id: Tab; label: string; icon?: ReactNode }[];
  selected: Tab;
  onSelect: (tab: Tab) => void;
}

/** Written out, since react-aria's tabs would be a tenth of the exercise page's script. */
export function TabBar<Tab extends string>(props: TabBarProps<Tab>): ReactNode {
  const { id, label, tabs, selected, onSelect } = props;
  function onKeyDown(event: KeyboardEvent): void {
    const at = tabs.findIndex((tab) => tab.id === selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onSelect(tabs[index]!.id);
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  }
  return (
    <div role="tablist" aria-label={label} className={styles.list} onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          id={`${id}${tab.id}-tab`}
          className={styles.tab}
          aria-selected={tab.id === selected}
          aria-controls={tab.id === selected ? id + tab.id : undefined}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => tab.id !== selected && onSelect(tab.id)}
        >
          {tab.icon}
          {tab.label}
        </button>
      ))}
    </div>
  );
}

/** What the selected tab of the `TabBar` with this `id` shows. */
export function TabPanel({
  id,
  selected,
  ...rest
}: { id: string; selected: string } & ComponentProps<"div">): ReactNode {
  return (
    <div role="tabpanel" id={id + selected} aria-labelledby={`${id}${selected}-tab`} {...rest} />
  );
}
