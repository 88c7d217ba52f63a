import { Download, FolderOpen } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Menu } from "../../primitives/menu";
import { Row } from "../../primitives/stack";

const MOST_REMARKS = 5;

interface FileMenuProps {
  value: string;
  onChange: (text: string) => void;
  notation: Notation;
}

interface Notice {
  readonly title: string;
  readonly remarks: readonly string[];
  /** The text that a file replaced, and the text that it gave. */
  readonly change?: { readonly before: string; readonly after: string };
}

/** Opens a file into a grammar's text, and exports it. The readers are fetched at first use. */
export function GrammarFileMenu({ value, onChange, notation }: FileMenuProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [notice, setNotice] = useState<Notice>();
  const change = notice?.change;

  const open = async (file: File): Promise<void> => {
    const { text, remarks } = await import("./files")
      .then(({ openGrammar }) => openGrammar(file, notation))
      .catch(() => ({ text: undefined, remarks: ["Check the file and your connection."] }));
    if (text === undefined) return setNotice({ title: `Could not open ${file.name}.`, remarks });
    onChange(text);
    setNotice({ title: `Opened ${file.name}.`, remarks, change: { before: value, after: text } });
  };
  const download = async (format: "jff" | "json"): Promise<void> => {
    const reason = await import("./files").then(
      ({ exportGrammar }) => exportGrammar(value, format),
      () => "Check your connection.",
    );
    setNotice(reason ? { title: "Could not export the grammar.", remarks: [reason] } : undefined);
  };

  const opening = {
    label: "Open a file…",
    icon: <FolderOpen />,
    onAction: () => picker.current?.click(),
  };
  const exports = (["jff", "json"] as const).map((format) => ({
    label: format === "jff" ? "JFLAP" : "JSON",
    icon: <Download />,
    onAction: () => void download(format),
  }));
  return (
    <>
      <Row>
        <Menu
          label="File"
          size="small"
          groups={[
            { title: "Replace the grammar", entries: [opening] },
            { title: "Export", entries: exports },
          ]}
        >
          <FolderOpen /> File
        </Menu>
        {change?.after === value && (
          <Button variant="quiet" size="small" onClick={() => onChange(change.before)}>
            Undo opening the file
          </Button>
        )}
      </Row>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void open(target.files[0]);
          target.value = "";
        }}
      />
      {notice && (!change || change.after === value) && (
        <Callout
          tone={!change ? "danger" : notice.remarks.length > 0 ? "warning" : "success"}
          role="status"
          title={notice.title}
        >
          {notice.remarks.slice(0, MOST_REMARKS).map((remark, index) => (
            <p key={index}>{remark}</p>
          ))}
        </Callout>
      )}
    </>
  );
}
