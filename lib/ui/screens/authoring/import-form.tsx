"use client";

import { useState, type ReactNode } from "react";
import { counted } from "../../../text/wording";
import { overSizeLimit } from "../../../formats/limits";
import type { Imported } from "../../../server/assignments/import-problems";
import { editProblemPage, problemImportRoute, problemPage } from "../../../text/addresses";
import { Badge } from "../../primitives/badge";
import { Card } from "../../primitives/card";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { Link } from "../../primitives/link";
import { RowList, RowText } from "./row-list";

const STATUSES = {
  refused: ["danger", "Not imported"],
  draft: ["warning", "Kept as a draft"],
  added: ["success", "Added"],
  "already-here": ["neutral", "Already here"],
} as const;

/** With no time limit, since every problem of a large archive is checked. */
async function upload(courseId: string, file: File): Promise<Imported[]> {
  const refused = (message: string): Imported[] => [
    { file: file.name, status: "refused", errors: [{ message }] },
  ];
  const tooLarge = overSizeLimit(file.size);
  if (tooLarge) return refused(tooLarge);
  const path = `${problemImportRoute(courseId)}?name=${encodeURIComponent(file.name)}`;
  try {
    const response = await fetch(path, { method: "POST", body: file });
    const reply: unknown = await response.json();
    return response.ok ? (reply as Imported[]) : refused((reply as { detail: string }).detail);
  } catch {
    return refused("No reply came from the server. Choose the file again: nothing is added twice.");
  }
}

function Outcome({ courseId, outcome }: { courseId: string; outcome: Imported }): ReactNode {
  const { file, status, problemId, title, errors, warnings = [] } = outcome;
  const remarks = [
    ...errors,
    ...warnings.map((one) => ({ ...one, message: `Warning: ${one.message}` })),
  ];
  const [tone, label] = STATUSES[status];
  const href =
    problemId &&
    (status === "draft" ? editProblemPage(courseId, problemId) : problemPage(courseId, problemId));
  return (
    <li>
      <RowText title={href ? <Link href={href}>{title}</Link> : file}>
        {remarks.length === 0 && file}
        {remarks.map(({ line, message }, index) => (
          <p key={index}>
            {line === undefined ? "" : `${file}, line ${line}: `}
            <Sentence text={message} />
          </p>
        ))}
      </RowText>
      {warnings.length > 0 && <Badge tone="warning">{counted(warnings.length, "warning")}</Badge>}
      <Badge tone={tone}>{label}</Badge>
    </li>
  );
}

export function ImportForm({ courseId }: { courseId: string }): ReactNode {
  const [outcomes, setOutcomes] = useState<readonly Imported[]>([]);
  const [working, setWorking] = useState<string>();

  async function importAll(files: readonly File[]): Promise<void> {
    setOutcomes([]);
    for (const file of files) {
      setWorking(file.name);
      const more = await upload(courseId, file);
      setOutcomes((sofar) => [...sofar, ...more]);
    }
    setWorking(undefined);
  }

  const groups = Object.entries(STATUSES)
    .map(([status, [, label]]) => ({
      label,
      rows: outcomes.filter((outcome) => outcome.status === status),
    }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <>
      <Card>
        <TextField
          label="Problem files, or a ZIP of them"
          type="file"
          multiple
          disabled={working !== undefined}
          hint="YAML files as Statecraft exports them, of up to 1 MB each; a ZIP may have 20 MB. To use a JFLAP file, start a new problem and import it there."
          onChange={({ target }) => {
            void importAll([...(target.files ?? [])]);
            target.value = "";
          }}
        />
        <p role="status">
          {working !== undefined
            ? `Checking ${working}…`
            : groups
                .map(({ label, rows }) => `${label}: ${counted(rows.length, "file")}.`)
                .join(" ")}
        </p>
      </Card>
      {outcomes.length > 0 && (
        <Card flush title="Files">
          <RowList wrapping>
            {groups
              .flatMap(({ rows }) => rows)
              .map((outcome, index) => (
                <Outcome key={index} {...{ courseId, outcome }} />
              ))}
          </RowList>
        </Card>
      )}
    </>
  );
}
