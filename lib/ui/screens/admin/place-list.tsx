import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { PersonsPlace } from "../../../server/site/privacy/find-person";
import { ROLE_NAMES } from "../../../text/course-wording";
import { personPage } from "../../../text/addresses";
import styles from "../../primitives/roll-list.module.css";
import { Badge } from "../../primitives/badge";
import { Hint, Row } from "../../primitives/stack";
import { Link } from "../../primitives/link";

interface PlaceListProps {
  places: readonly (PersonsPlace & { submissions?: number })[];
  /** Makes each name lead to that person's data. */
  linked?: boolean;
}

export function PlaceList({ places, linked }: PlaceListProps): ReactNode {
  return (
    <ul className={styles.roll}>
      {places.map((place) => {
        const name = <strong>{place.name}</strong>;
        const facts = [
          `${ROLE_NAMES[place.role]} in ${place.course.title}`,
          ...[place.email, place.login, place.studentId],
          place.submissions !== undefined && counted(place.submissions, "submission"),
        ];
        return (
          <li key={place.id}>
            <div>
              <Row>
                {linked ? <Link href={personPage(place.id)}>{name}</Link> : name}
                {place.accountId === null && <Badge>Has not signed in yet</Badge>}
                {place.droppedAt && <Badge tone="warning">Dropped</Badge>}
              </Row>
              <Hint>{facts.filter(Boolean).join(" · ")}</Hint>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
