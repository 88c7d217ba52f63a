import { FileSpreadsheet } from "lucide-react";
import { useRef, useState, type DragEvent, type ReactNode } from "react";
import pairStyles from "../../../primitives/roll-list.module.css";
import { Button } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { TextAreaField } from "../../../primitives/field";
import { Hint, Row } from "../../../primitives/stack";
import styles from "./roster.module.css";

interface Props {
  pasted: string;
  onPaste: (text: string) => void;
  onChoose: (name: string, file: Blob) => void;
}

export function RosterInput({ pasted, onPaste, onChoose }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);

  function take(file: File | undefined): void {
    if (file) onChoose(file.name, file);
  }
  function drag(event: DragEvent, over: boolean): void {
    event.preventDefault();
    setOver(over);
  }

  return (
    <div className={pairStyles.pair}>
      <Card title="From a file">
        <div
          className={styles.dropZone}
          data-over={isOver || undefined}
          onDragOver={(event) => drag(event, true)}
          onDragLeave={(event) => drag(event, false)}
          onDrop={(event) => {
            drag(event, false);
            take(event.dataTransfer.files[0]);
          }}
        >
          <FileSpreadsheet />
          <p>Drop the file here, or</p>
          <Button variant="primary" onClick={() => picker.current?.click()}>
            Choose a file
          </Button>
          <input
            ref={picker}
            type="file"
            aria-label="Roster file"
            hidden
            onChange={({ target }) => {
              take(target.files?.[0]);
              target.value = "";
            }}
          />
        </div>
        <Hint>
          The gradebook export of Canvas, Moodle, Blackboard or Brightspace, or any CSV or XLSX file
          with a row for each student. Grades in it are ignored.
        </Hint>
      </Card>
      <Card title="From a list">
        <TextAreaField
          label="Addresses"
          code
          rows={6}
          placeholder={"ada@example.edu\nAlan Turing <alan@example.edu>"}
          hint="On lines of their own or between commas. Cells copied from a spreadsheet work too."
          value={pasted}
          onChange={({ target }) => onPaste(target.value)}
        />
        <Row>
          <Button
            disabled={pasted.trim() === ""}
            onClick={() => onChoose("The pasted list", new Blob([pasted]))}
          >
            Preview the list
          </Button>
        </Row>
      </Card>
    </div>
  );
}
