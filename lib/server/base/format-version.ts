import { Prisma } from "../generated/client";
import { ServiceError } from "./service-error";

/** The newest form of stored specs, answers, feedback and drafts that this release can read. */
const FORMAT_VERSION = 1;

/** What a column holds may be a user's JSON, in which a `formatVersion` means nothing. */
const COLUMNS = new Set(
  Object.entries(Prisma).flatMap(([name, fields]) =>
    name.endsWith("ScalarFieldEnum") ? Object.keys(fields as object) : [],
  ),
);

/**
 * Refuses rows, and the rows included in them, that a newer release stored. Every read by a Prisma
 * model or by `prepared` passes here, so a query that names its columns must name `formatVersion`
 * beside any JSON. As a `ServiceError`, it leaves an answer waiting rather than marked.
 */
export function requireKnownFormats(rows: unknown): void {
  if (typeof rows !== "object" || rows === null) return;
  if (Array.isArray(rows)) return rows.forEach(requireKnownFormats);
  for (const [key, value] of Object.entries(rows)) {
    if (key === "formatVersion" && typeof value === "number" && value > FORMAT_VERSION) {
      throw new ServiceError(
        "unavailable",
        `This was saved by a newer version of Statecraft (format ${value}; this version reads up to ${FORMAT_VERSION}). Nothing is lost. Ask the site's administrator to upgrade.`,
      );
    }
    if (!COLUMNS.has(key)) requireKnownFormats(value);
  }
}
