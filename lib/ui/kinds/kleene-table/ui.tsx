"use client";

import type { ReactNode } from "react";
import {
  eachCell,
  kleeneForm,
  kleeneCell,
  RESULT_CELL,
} from "../../../exercises/kinds/kleene-table/form";
import type { KleeneAnswer } from "../../../exercises/kinds/kleene-table/form";
import type { MethodView } from "../../../exercises/worksheet/view";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { DefectsAt } from "../../kind-parts/worksheet/defect-lines";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import {
  NameHeads,
  NarrowHead,
  Part,
  RowHead,
  SheetTable,
} from "../../kind-parts/worksheet/sheet-table";
import { RegexKeys } from "../../machines/regex/regex-keys";
import { RegexWarnings } from "../../machines/regex/regex-warnings";

function hintFor(k: number): string {
  if (k === 0) return "No state in between";
  return `Paths may pass through ${k === 1 ? "state 1" : `states 1 ${k === 2 ? "and" : "to"} ${k}`}`;
}

function KleeneTables(props: SheetProps<MethodView, KleeneAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  const { states } = view.machine;
  const tables = eachCell(states.length, (i, j, k) => answer.tables[k]?.[i]?.[j] ?? "");
  const head = (
    <>
      <NarrowHead>From</NarrowHead>
      <NameHeads names={states.map((_, j) => `j = ${j + 1}`)} />
    </>
  );
  const warnings = (texts: readonly string[]): ReactNode =>
    onChange && (
      <RegexWarnings texts={texts} alphabet={view.machine.alphabet} notation={props.notation} />
    );
  return (
    <Sheet {...props} keys={RegexKeys}>
      {tables.map((table, k) => (
        <Part key={k} title={`R(i,j,${k})`} hint={hintFor(k)}>
          <SheetTable label={`Table for k = ${k}`} prefix={`tables.${k}.`} head={head}>
            {table.map((row, i) => (
              <tr key={i}>
                <RowHead>i = {i + 1}</RowHead>
                {row.map((value, j) => (
                  <td key={j}>
                    <TextCell
                      namedCell={kleeneCell(i, j, k)}
                      value={value}
                      onChange={(text) =>
                        onChange?.({
                          ...answer,
                          tables: tables.with(k, table.with(i, row.with(j, text))),
                        })
                      }
                    />
                  </td>
                ))}
              </tr>
            ))}
          </SheetTable>
          {warnings(table.flat())}
        </Part>
      ))}
      <Part title="Final expression" hint="The language of the machine">
        <TextCell
          namedCell={RESULT_CELL}
          value={answer.regex}
          onChange={(regex) => onChange?.({ tables, regex })}
        />
        <DefectsAt prefix={RESULT_CELL.cell} />
        {warnings([answer.regex])}
      </Part>
    </Sheet>
  );
}

export default provideSheet(kleeneForm, KleeneTables);
