import * as z from "zod";
import { LINEAGE_LENGTH } from "../../policy/draft-lineage";

export const lineageSchema = z
  .array(z.object({ writer: z.string().regex(/^\w{1,64}$/), sequence: z.int32().positive() }))
  .min(1)
  .max(LINEAGE_LENGTH);
