import { Fragment, type ReactNode } from "react";
import type { SimilarPair, SimilarSide } from "../../../../server/grades/copies/get-similar";
import { courseTime } from "../../../../text/course-wording";
import { counted, listed, scorePercent } from "../../../../text/wording";
import { WithKind } from "../../../kinds/with-kind";
import { Badge } from "../../../primitives/badge";
import { Card } from "../../../primitives/card";
import { Link } from "../../../primitives/link";
import { Sentence } from "../../../primitives/sentence";
import { Hint } from "../../../primitives/stack";
import { ExampleAnswer } from "../insight/example-answer";
import styles from "./pair-card.module.css";

interface Setting {
  timeZone: string;
  addressOf: (submissionId: string) => string;
}

function sentAt({ attempts, shown }: SimilarSide): number {
  return Date.parse(attempts.find(({ id }) => id === shown.id)!.receivedAt);
}

function gapBetween([one, other]: SimilarPair["sides"]): string {
  const minutes = Math.round(Math.abs(sentAt(one) - sentAt(other)) / 60_000);
  if (minutes === 0) return "Sent within a minute";
  if (minutes < 120) return `Sent ${counted(minutes, "minute")} apart`;
  const hours = Math.round(minutes / 60);
  return `Sent ${hours < 48 ? counted(hours, "hour") : counted(Math.round(hours / 24), "day")} apart`;
}

function Side({ side, timeZone, addressOf }: Setting & { side: SimilarSide }): ReactNode {
  const { names, attempts, shown } = side;
  return (
    <div className={styles.side}>
      <h3>{listed(names)}</h3>
      <WithKind kind={shown.question.kind}>
        <ExampleAnswer submission={shown} />
      </WithKind>
      <ul className={styles.attempts}>
        {attempts.map(({ id, number, receivedAt }) => (
          <li key={id}>
            <Link href={addressOf(id)}>Attempt {number}</Link>, {courseTime(receivedAt, timeZone)}{" "}
            {id === shown.id && (
              <Badge>Shown{shown.score !== null && `, scores ${scorePercent(shown.score)}`}</Badge>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface PairCardProps extends Setting {
  pair: SimilarPair;
  /** Of the similar answers to another problem. */
  pageOf: (itemId: string, page: number) => string;
}

export function PairCard({ pair, pageOf, ...setting }: PairCardProps): ReactNode {
  const { sides, reasons, alsoOn, needsOthers } = pair;
  return (
    <Card
      title={sides.map(({ names }) => names.join(", ")).join(" and ")}
      actions={<Hint>{gapBetween(sides)}</Hint>}
    >
      <ul className={styles.reasons} aria-label="Reasons">
        {reasons.map(({ sort, text, others }) => (
          <li key={sort}>
            <Sentence text={text} />{" "}
            {others !== undefined && (
              <span className={styles.rarity}>
                {others === 0 ? "Only these two." : `Also seen in ${counted(others, "other")}.`}
              </span>
            )}
          </li>
        ))}
        {(alsoOn.length > 0 || needsOthers) && (
          <li>
            Their answers to {alsoOn.length === 0 && "other problems of this assignment"}
            {alsoOn.map(({ id, title, page }, at) => (
              <Fragment key={id}>
                {at > 0 && (at === alsoOn.length - 1 ? " and " : ", ")}
                <Link href={pageOf(id, page)}>{title}</Link>
              </Fragment>
            ))}{" "}
            are alike too.{" "}
            {needsOthers && (
              <span className={styles.rarity}>
                On this problem alone, they would not stand out.
              </span>
            )}
          </li>
        )}
      </ul>
      <div className={styles.sides}>
        {sides.map((side) => (
          <Side key={side.shown.id} side={side} {...setting} />
        ))}
      </div>
    </Card>
  );
}
