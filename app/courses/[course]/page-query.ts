import * as z from "zod";

/** A part of an address that makes no sense is ignored, and the others still hold. */
export const textPart = z.string().max(200).optional().catch(undefined);

export const pagePart = z.coerce.number().int().min(1).max(100_000).catch(1);
