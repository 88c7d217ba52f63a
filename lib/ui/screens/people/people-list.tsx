"use client";

import { Ellipsis, SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { studentPage } from "../../../text/addresses";
import { folded } from "../../../text/search-text";
import type { Role } from "../../../policy/permissions";
import type { People, Person } from "../../../server/courses/people/list-people";
import { ROLE_NAMES } from "../../../text/course-wording";
import { Badge } from "../../primitives/badge";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { EmptyState } from "../../primitives/empty-state";
import { SelectField, TextField } from "../../primitives/field";
import { Link } from "../../primitives/link";
import { Menu } from "../../primitives/menu";
import { Hint, Row } from "../../primitives/stack";
import { isInSection } from "../../../policy/sections";
import { sectionsOf } from "./person-fields";
import {
  isUnclaimed,
  STEP_LABELS,
  StepDialog,
  stepsFor,
  type Step,
  type StepActions,
} from "./person-steps";
import styles from "../../primitives/roll-list.module.css";

const PAGE = 100;

const VIEWS: Record<string, (person: Person) => boolean> = {
  Everybody: () => true,
  Students: ({ role, status }) => role === "student" && status !== "dropped",
  Staff: ({ role, status }) => role !== "student" && status !== "dropped",
  "Has not signed in yet": isUnclaimed,
  "Mail waiting or failed": ({ mail }) => mail !== undefined && mail.state !== "sent",
  "Came by the join link": ({ status }) => status === "joined",
  Dropped: ({ status }) => status === "dropped",
};

const STATUS_BADGES: Record<Person["status"], ReactNode> = {
  active: null,
  waiting: <Badge tone="warning">Has not signed in yet</Badge>,
  mailed: <Badge tone="warning">Link mailed</Badge>,
  joined: <Badge>Came by the join link</Badge>,
  dropped: <Badge tone="danger">Dropped</Badge>,
};

const MAIL_BADGES = {
  sent: null,
  waiting: <Badge>Mail waiting</Badge>,
  failed: <Badge tone="danger">Mail failed</Badge>,
};

function details({ email, login, studentId, section, signsInAs }: Person): string {
  const known = [email, login].some((name) => name?.toLowerCase() === signsInAs);
  const account = signsInAs && !known && `signs in as ${signsInAs}`;
  return [email, login, studentId, section, account].filter(Boolean).join(" · ");
}

interface PeopleListProps {
  courseId: string;
  roll: People;
  ownRole: Role;
  /** Left out when nothing may be changed. */
  actions?: StepActions;
}

export function PeopleList({ courseId, roll, ownRole, actions }: PeopleListProps): ReactNode {
  const [filter, setFilter] = useState({ search: "", view: "Everybody", section: "" });
  const [limit, setLimit] = useState(PAGE);
  const [state, setState] = useState<{ step?: Step; person?: Person; done?: string }>({});
  const sections = sectionsOf(roll.people);
  const words = folded(filter.search).split(/\s+/);
  const matches = roll.people.filter((person) => {
    const text = folded(`${person.name} ${details(person)}`);
    const inSection =
      !sections.includes(filter.section) || isInSection(person.section, filter.section);
    return VIEWS[filter.view]?.(person) && inSection && words.every((word) => text.includes(word));
  });
  const control = (field: keyof typeof filter) => ({
    value: filter[field],
    onChange: ({ target }: { target: { value: string } }) =>
      setFilter({ ...filter, [field]: target.value }),
  });

  function menuFor(person: Person): ReactNode {
    const entries = stepsFor(person, ownRole, roll).map((step) => ({
      label: STEP_LABELS[step],
      onAction: () => setState({ step, person }),
    }));
    if (entries.length === 0) return null;
    const groups = [{ title: person.name, entries }];
    return (
      <Menu label={`Actions for ${person.name}`} groups={groups} variant="quiet" size="icon">
        <Ellipsis />
      </Menu>
    );
  }

  return (
    <>
      <div className={styles.filters}>
        <TextField type="search" label="Search" {...control("search")} />
        <SelectField label="Show" {...control("view")}>
          {Object.keys(VIEWS).map((view) => (
            <option key={view}>{view}</option>
          ))}
        </SelectField>
        {sections.length > 0 && (
          <SelectField label="In section" {...control("section")}>
            <option value="">Any</option>
            {sections.map((section) => (
              <option key={section} value={section}>
                {section}
              </option>
            ))}
          </SelectField>
        )}
      </div>
      {state.done && (
        <div className={styles.note}>
          <Callout tone="success" role="status" title={state.done} />
        </div>
      )}
      {matches.length === 0 && <EmptyState icon={SearchX} title="Nobody matches" />}
      <ul className={styles.roll}>
        {matches.slice(0, limit).map((person) => (
          <li key={person.id}>
            <div>
              <Row>
                <strong>
                  {person.role === "student" ? (
                    <Link href={studentPage(courseId, person.id)}>{person.name}</Link>
                  ) : (
                    person.name
                  )}
                </strong>
                {person.id === roll.ownId && <Hint>(you)</Hint>}
                {person.role !== "student" && (
                  <Badge tone="accent">{ROLE_NAMES[person.role]}</Badge>
                )}
                {STATUS_BADGES[person.status]}
                {person.mail && MAIL_BADGES[person.mail.state]}
              </Row>
              <Hint>{details(person)}</Hint>
              {person.mail?.error && (
                <div>
                  <Hint>
                    {person.mail.error}{" "}
                    {person.mail.state === "waiting" && "(It will be tried again.)"}
                  </Hint>
                </div>
              )}
            </div>
            <div className={styles.actions}>{actions && menuFor(person)}</div>
          </li>
        ))}
      </ul>
      {matches.length > limit && (
        <div className={styles.note}>
          <Button onClick={() => setLimit(limit + 5 * PAGE)}>
            Show more ({(matches.length - limit).toLocaleString("en-US")} left)
          </Button>
        </div>
      )}
      {actions && state.step && state.person && (
        <StepDialog
          step={state.step}
          person={state.person}
          {...{ roll, actions }}
          onClose={(done) => setState({ done })}
        />
      )}
    </>
  );
}
