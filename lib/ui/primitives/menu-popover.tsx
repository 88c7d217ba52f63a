import { Check } from "lucide-react";
import type { ReactNode, RefObject } from "react";
import { Header, Menu, MenuItem, MenuSection, Popover } from "react-aria-components";
import styles from "./menu.module.css";

interface MenuEntry {
  label: string;
  icon?: ReactNode;
  shortcut?: string;
  disabled?: boolean;
  /** Makes the entry a switch. A group holds only switches, or none. */
  checked?: boolean;
  onAction: () => void;
}

export interface MenuGroup {
  title: string;
  entries: readonly MenuEntry[];
}

interface MenuPopoverProps {
  label: string;
  groups: readonly MenuGroup[];
  trigger: RefObject<HTMLElement | null>;
  placement?: "bottom end" | "right top";
  onClose: () => void;
}

export function MenuPopover(props: MenuPopoverProps): ReactNode {
  const { label, groups, trigger, placement = "bottom end", onClose } = props;
  return (
    <Popover
      isOpen
      aria-label={label}
      onOpenChange={onClose}
      triggerRef={trigger}
      placement={placement}
      offset={4}
      className={styles.popover}
    >
      <Menu
        aria-label={label}
        autoFocus="first"
        shouldFocusWrap
        onClose={onClose}
        className={styles.menu}
      >
        {groups.map(({ title, entries }) => (
          <MenuSection
            key={title}
            className={styles.group}
            selectionMode={entries[0]?.checked === undefined ? undefined : "multiple"}
            selectedKeys={entries.filter((entry) => entry.checked).map((entry) => entry.label)}
          >
            <Header className={styles.title}>{title}</Header>
            {entries.map((entry) => (
              <MenuItem
                key={entry.label}
                id={entry.label}
                textValue={entry.label}
                isDisabled={entry.disabled}
                onAction={entry.onAction}
                className={styles.entry}
              >
                <span className={styles.icon}>{entry.checked ? <Check /> : entry.icon}</span>
                {entry.label}
                {entry.shortcut && <kbd aria-hidden>{entry.shortcut}</kbd>}
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}
