import { BookOpen, Link2, Sigma } from "lucide-react";
import { useState, type ReactNode } from "react";
import { DIALECTS, EMPTY_WORD_SIGNS, SET_BRACKETS, showSet } from "../../../automata/notation";
import { BOOKS, UNION_SIGNS, type Notation } from "../../../automata/notation";
import { BOOK_NAMES } from "../../../text/books";
import { Button } from "../../primitives/button";
import { Menu } from "../../primitives/menu";
import type { MenuGroup } from "../../primitives/menu-popover";
import { Row } from "../../primitives/stack";
import { useOnDemand } from "../../primitives/use-on-demand";
import { Choice } from "./choice";
import styles from "./desk.module.css";
import { EXAMPLES, exampleSlot, TYPED_EXAMPLES } from "./examples";
import type { Keeper } from "./use-work";
import { BLANK_SLOT, SLOT_NAMES, withNotation, type Slot, type SlotName } from "./work";

const DIALECT_LABELS = { textbook: "Textbook: + is union", posix: "POSIX: | is union" };

const loadShare = () => import("./share-dialog");

interface ToolbarProps {
  keeper: Keeper;
  open: SlotName;
  onOpen: (name: SlotName) => void;
}

export function Toolbar({ keeper, open, onOpen }: ToolbarProps): ReactNode {
  const { work, edit, replace } = keeper;
  const { notation } = work;
  const [sharing, setSharing] = useState(false);
  const share = useOnDemand(loadShare, sharing);

  const put = (slot: Slot, said: string): void =>
    replace((now) => ({ ...now, [open]: slot }), said);
  const examples: MenuGroup[] = [
    {
      title: `Open as ${open}`,
      entries: [...EXAMPLES, ...TYPED_EXAMPLES].map((example) => ({
        label: example.title,
        onAction: () => put(exampleSlot(example, notation), `${open} now holds the example.`),
      })),
    },
    {
      title: "Your own",
      entries: [
        {
          label: `Clear ${open}`,
          onAction: () => put({ ...BLANK_SLOT, sort: work[open].sort }, `${open} is now empty.`),
        },
      ],
    },
  ];
  const signs = <Field extends keyof Notation>(
    title: string,
    field: Field,
    values: readonly Notation[Field][],
    label: (value: Notation[Field]) => string,
  ): MenuGroup => ({
    title,
    entries: values.map((value) => ({
      label: label(value),
      checked: (notation[field] ?? values[0]) === value,
      onAction: () => edit((now) => withNotation(now, { ...now.notation, [field]: value })),
    })),
  });
  const notations = [
    signs("Regular expressions", "dialect", DIALECTS, (dialect) => DIALECT_LABELS[dialect]),
    ...(notation.dialect === "textbook"
      ? [signs("Union", "unionSign", UNION_SIGNS, (sign) => `a ${sign} b`)]
      : []),
    signs("The empty word", "emptyWord", EMPTY_WORD_SIGNS, (sign) => sign),
    signs("Sets", "setBrackets", SET_BRACKETS, (setBrackets) =>
      showSet(["q0", "q1"], { ...notation, setBrackets }),
    ),
    signs("Labels", "book", BOOKS, (book = "sipser") => BOOK_NAMES[book]),
  ];

  return (
    <div className={styles.toolbar}>
      <Choice
        label="Language to edit"
        options={SLOT_NAMES.map((name) => [name, `Language ${name}`])}
        value={open}
        onChange={onOpen}
      />
      <Row>
        <Menu label="Examples" groups={examples} size="small">
          <BookOpen /> Examples
        </Menu>
        <Menu label="Notation" groups={notations} size="small">
          <Sigma /> Notation
        </Menu>
        <Button variant="primary" size="small" onClick={() => setSharing(true)}>
          <Link2 /> Share
        </Button>
      </Row>
      {share.failure}
      {sharing && share.loaded && (
        <share.loaded.ShareDialog work={work} onClose={() => setSharing(false)} />
      )}
    </div>
  );
}
