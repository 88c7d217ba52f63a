import { useState, type ReactNode } from "react";
import { FIELD_LABELS, IDENTIFIER_FIELDS } from "../../../../formats/sheets/fields";
import type { Identity } from "../../../../formats/sheets/identity";
import type { Listed, Update } from "../../../../policy/roster/plan";
import rollStyles from "../../../primitives/roll-list.module.css";
import { Badge } from "../../../primitives/badge";
import { Button } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { DataTable } from "../../../primitives/data-table";
import styles from "./roster.module.css";

type Person = Listed & Partial<Update>;

const FIRST_SHOWN = 10;
const MORE_SHOWN = 500;

function Value({ person, field }: { person: Person; field: keyof Identity }): ReactNode {
  const was = person.was?.[field];
  if (was === undefined) return person[field];
  return (
    <>
      <ins className={styles.changed}>{person[field]}</ins>
      {was !== null && <span className={styles.was}> was {was}</span>}
    </>
  );
}

export function PeopleTable({
  title,
  people,
}: {
  title: string;
  people: readonly Person[];
}): ReactNode {
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (people.length === 0) return null;
  const fields = ([...IDENTIFIER_FIELDS, "section"] as const).filter((field) =>
    people.some((person) => person[field] !== null),
  );
  const hidden = people.length - shown;
  return (
    <Card
      flush
      title={`${title} (${people.length.toLocaleString("en-US")})`}
      className={styles.people}
    >
      <DataTable label={`${title}: the list`}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            {fields.map((field) => (
              <th scope="col" key={field}>
                {FIELD_LABELS[field]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {people.slice(0, shown).map((person, index) => (
            <tr key={index}>
              <th scope="row">
                <Value person={person} field="name" />{" "}
                {person.returns && <Badge tone="success">Comes back</Badge>}
              </th>
              {fields.map((field) => (
                <td key={field}>
                  <Value {...{ person, field }} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
      {hidden > 0 && (
        <div className={rollStyles.note}>
          <Button size="small" onClick={() => setShown(shown + MORE_SHOWN)}>
            Show {Math.min(hidden, MORE_SHOWN)} more
          </Button>
        </div>
      )}
    </Card>
  );
}
