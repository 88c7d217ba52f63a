import { FileUp } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { Source } from "../../../exercises/language/source";
import { DefectList } from "../../primitives/defect-list";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import type { SourceReading } from "./read-source";
import { useSetting } from "./use-setting";

export type Sort = "machine" | "regex";

const UNREAD = { remarks: ["It could not be read. Check the file and your connection."] };

const WRONG_SORT = {
  machine: "It holds a regular expression, but an automaton is wanted here.",
  regex: "It holds an automaton, but a regular expression is wanted here.",
};

/** The button that fills a language from a file, and what is to be said afterwards. */
export function useSourceImport(
  label: string,
  only: Sort | undefined,
  take: (source: Source) => void,
): { button: ReactNode; notice: ReactNode } {
  const { notation, stated } = useSetting();
  const input = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<SourceReading & { name: string }>();

  async function open(file: File): Promise<void> {
    let reading: SourceReading = await import("./read-source")
      .then(({ readSource }) => readSource(file, notation.dialect, stated))
      .catch(() => UNREAD);
    if (only && reading.source && !(only in reading.source))
      reading = { remarks: [WRONG_SORT[only]] };
    if (reading.source) take(reading.source);
    setLast({ ...reading, name: file.name });
  }

  const button = (
    <>
      <Button aria-label={`Import from JFLAP: ${label}`} onClick={() => input.current?.click()}>
        <FileUp /> Import from JFLAP
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void open(target.files[0]);
          target.value = "";
        }}
      />
    </>
  );
  const notice = last && (
    <Callout
      role={last.source ? "status" : "alert"}
      tone={!last.source ? "danger" : last.remarks.length > 0 ? "warning" : "success"}
      title={last.source ? `Imported ${last.name}.` : `Could not import ${last.name}.`}
    >
      <DefectList defects={last.remarks.map((message) => ({ code: "remark", message }))} />
    </Callout>
  );
  return { button, notice };
}
