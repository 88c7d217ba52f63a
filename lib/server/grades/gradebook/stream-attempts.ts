import pg from "pg";
import type { Attempt, StoredResult } from "../../../policy/attempts";
import { dbPool } from "../../base/db";
import { CREDITED_TEXT } from "../../base/credited";

/**
 * A row for each result that can count, or for a submission with none. Members and items are named
 * by their places in the two lists, which sort and travel far faster than their ids.
 */
const ATTEMPTS = `
  SELECT m.place::int - 1, i.place::int - 1, s.number, s."shareId", s."afterClosing",
    date_part('epoch', s."receivedAt"), r.id, r."graderVersion", r.outcome, r.score
  FROM ${CREDITED_TEXT} s
  JOIN unnest($1::text[]) WITH ORDINALITY m(id, place) ON m.id = s."memberId"
  JOIN unnest($2::text[]) WITH ORDINALITY i(id, place) ON i.id = s."itemId"
  LEFT JOIN "Result" r ON r."submissionId" = s.id AND r."inForce"
  WHERE s."memberId" = ANY($1)
  ORDER BY 1, 2, 3, 4`;

type Row = [
  member: number,
  item: number,
  number: number,
  shareId: number,
  afterClosing: boolean,
  receivedSeconds: number,
  resultId: number | null,
  graderVersion: number | null,
  outcome: StoredResult["outcome"],
  score: number | null,
];

interface OpenAttempt extends Attempt {
  readonly number: number;
  readonly shareId: number;
  readonly results: StoredResult[];
}

function addRow(attempts: OpenAttempt[], row: Row): void {
  const [, , number, shareId, afterClosing, seconds, id, graderVersion, outcome, score] = row;
  let attempt = attempts.at(-1);
  // After a move between groups, two of a member's attempts may have one number.
  if (attempt?.number !== number || attempt.shareId !== shareId) {
    const receivedAt = new Date(Math.round(seconds * 1000));
    attempt = { number, shareId, afterClosing, receivedAt, results: [] };
    attempts.push(attempt);
  }
  if (id !== null) attempt.results.push({ id, graderVersion, inForce: true, outcome, score });
}

/** Prisma would hold the whole reply in memory; the driver hands over each row as it arrives. */
async function eachRow(values: unknown[], take: (row: Row) => void): Promise<void> {
  const client = await dbPool().connect();
  const config: pg.QueryArrayConfig = { text: ATTEMPTS, values, rowMode: "array" };
  try {
    await new Promise((resolve, reject) => {
      const query = client.query(new pg.Query<Row>(config)).on("end", resolve).on("error", reject);
      query.on("row", (row) => {
        // Thrown from here, an error would end the process.
        try {
          take(row);
        } catch (error) {
          reject(new Error("A grade could not be worked out", { cause: error }));
        }
      });
    });
    client.release();
  } catch (error) {
    client.release(true);
    throw error;
  }
}

/**
 * Calls `visit` for each member in turn, with their attempts at each item, oldest first. It takes
 * one query however many they are, and holds one member's work at a time.
 */
export async function streamAttempts(
  memberIds: readonly string[],
  itemIds: readonly string[],
  visit: (member: number, attempts: readonly (readonly Attempt[])[]) => void,
): Promise<void> {
  const noAttempts = (): OpenAttempt[][] => itemIds.map(() => []);
  let member = 0;
  let attempts = noAttempts();
  function moveOnTo(next: number): void {
    for (; member < next; member++) {
      visit(member, attempts);
      attempts = noAttempts();
    }
  }
  await eachRow([memberIds, itemIds], (row) => {
    moveOnTo(row[0]);
    addRow(attempts[row[1]]!, row);
  });
  moveOnTo(memberIds.length);
}
