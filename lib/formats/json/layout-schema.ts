import * as z from "zod";

export const layoutSchema = z.object({
  states: z.array(z.object({ name: z.string(), x: z.number(), y: z.number() })),
  edges: z.array(z.object({ from: z.string(), to: z.string(), bend: z.number() })).optional(),
});
