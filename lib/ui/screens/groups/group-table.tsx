"use client";

import { SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Groups } from "../../../server/assignments/groups/list-groups";
import { matchesWords } from "../../../text/search-text";
import { counted, listed } from "../../../text/wording";
import { Badge } from "../../primitives/badge";
import { Button } from "../../primitives/button";
import { Card } from "../../primitives/card";
import { DataTable } from "../../primitives/data-table";
import { EmptyState } from "../../primitives/empty-state";
import { Checkbox, TextField } from "../../primitives/field";
import { FormText, type FormAction } from "../../primitives/forms/action-form";
import { FormDialog } from "../../primitives/forms/form-dialog";
import { Hint } from "../../primitives/stack";
import rollStyles from "../../primitives/roll-list.module.css";
import styles from "./group-table.module.css";

interface GroupTableProps extends Pick<Groups, "students" | "groups"> {
  /** Left out in an archived course. */
  move?: FormAction;
}

function MoveFields({ students, groups }: Omit<GroupTableProps, "move">): ReactNode {
  return (
    <>
      <p>{listed(students.map(({ name }) => name))}</p>
      {students.map(({ id, name }) => (
        <input
          key={id}
          type="hidden"
          name="memberId"
          value={id}
          data-stored={id}
          data-label={`The group of ${name}`}
        />
      ))}
      <FormText
        name="group"
        label="Group"
        list="group-names"
        maxLength={60}
        autoComplete="off"
        hint="A new name makes a new group. Leave it empty for no group."
        autoFocus
      />
      <datalist id="group-names">
        {groups.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {groups.some(({ handIns }) => handIns > 0) && (
        <>
          <Hint>
            They keep what was handed in for them so far, and share the group's hand-ins from now
            on.
          </Hint>
          <Checkbox
            name="withEarlierWork"
            label="Also show them the group's earlier hand-ins, and count those for them"
          />
        </>
      )}
    </>
  );
}

export function GroupTable({ students, groups, move }: GroupTableProps): ReactNode {
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [moving, setMoving] = useState(false);
  const [search, setSearch] = useState("");
  const shown = students.filter(({ name, group, section }) =>
    matchesWords([name, group ?? "No group", section].join(" "), search),
  );
  const moved = students.filter(({ id }) => chosen.includes(id));
  const toggle = (id: string): void =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  const handIns = new Map(groups.map((group) => [group.name, group.handIns]));
  return (
    <>
      <Card flush>
        <div className={rollStyles.filters}>
          <TextField
            type="search"
            label="Search"
            placeholder="Name, group or section"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
        <DataTable label="Students and their groups">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Group</th>
              <th scope="col">Handed in</th>
              <th scope="col">Section</th>
            </tr>
          </thead>
          <tbody className={styles.rows}>
            {shown.map(({ id, name, section, group, missed }) => (
              <tr key={id}>
                <th scope="row">
                  {move ? (
                    <Checkbox
                      label={name}
                      checked={chosen.includes(id)}
                      onChange={() => toggle(id)}
                    />
                  ) : (
                    name
                  )}
                </th>
                <td>{group ?? <Badge tone="warning">No group</Badge>}</td>
                <td>
                  {group !== null && counted(handIns.get(group) ?? 0, "answer")}{" "}
                  {missed > 0 && <Badge>{missed} before joining</Badge>}
                </td>
                <td>{section}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
        {shown.length === 0 && <EmptyState icon={SearchX} title="Nobody matches" />}
      </Card>
      {chosen.length > 0 && (
        <div className={styles.bar}>
          <Button variant="primary" aria-haspopup="dialog" onClick={() => setMoving(true)}>
            Move {counted(chosen.length, "student")}
          </Button>
          <Button onClick={() => setChosen([])}>Clear</Button>
        </div>
      )}
      {moving && move && (
        <FormDialog
          title="Move to a group"
          submitLabel="Move"
          action={move}
          stored={Object.fromEntries(moved.map(({ id, group }) => [id, group]))}
          onClose={(done) => {
            setMoving(false);
            if (done !== undefined) setChosen([]);
          }}
        >
          <MoveFields students={moved} groups={groups} />
        </FormDialog>
      )}
    </>
  );
}
