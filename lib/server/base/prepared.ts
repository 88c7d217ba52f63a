import { dbPool } from "./db";
import { requireKnownFormats } from "./format-version";
import { errorCode } from "./setup-error";

/**
 * How Postgres refuses a statement whose types a restore or a migration has since replaced. Nothing
 * was done, and the pool drops that connection.
 */
const OUTDATED = ["0A000", "42804", "XX000"];

/**
 * A query that each connection plans once. It is for the few that every submission or keystroke
 * runs, where building and planning them through Prisma costs more than the grading does.
 */
export function prepared<Row extends object = object>(
  name: string,
  text: string,
): (...values: unknown[]) => Promise<Row[]> {
  return async (...values) => {
    const { rows } = await dbPool()
      .query<Row>({ name, text, values })
      .catch((error: unknown) => {
        if (!OUTDATED.includes(errorCode(error) ?? "")) throw error;
        return dbPool().query<Row>({ text, values });
      });
    requireKnownFormats(rows);
    return rows;
  };
}

/** A row as `to_json` gives it. Every column that holds a time has a name like `dueAt`. */
export type JsonRow<Row> = {
  [Key in keyof Row]: Key extends `${string}At` ? string | null : Row[Key];
};

export function fromJsonRow<Row>(row: JsonRow<Row>): Row {
  const revived: Record<string, unknown> = { ...row };
  for (const [key, value] of Object.entries(revived)) {
    if (key.endsWith("At") && typeof value === "string") revived[key] = new Date(value);
  }
  return revived as Row;
}
