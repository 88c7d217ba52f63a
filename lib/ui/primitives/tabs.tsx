"use client";

import type { ReactNode } from "react";
import { Tab, TabList } from "react-aria-components";
import styles from "./tabs.module.css";

interface TabBarProps {
  label: string;
  tabs: readonly { id: string; label: string; icon?: ReactNode }[];
}

/** Goes inside react-aria's `Tabs`, beside a `TabPanel` for each id. */
export function TabBar({ label, tabs }: TabBarProps): ReactNode {
  return (
    <TabList aria-label={label} className={styles.list}>
      {tabs.map((tab) => (
        <Tab key={tab.id} id={tab.id} className={styles.tab}>
          {tab.icon}
          {tab.label}
        </Tab>
      ))}
    </TabList>
  );
}
