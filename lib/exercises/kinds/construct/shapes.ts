import * as z from "zod";
import { drawnMachineSchema, machineSchema } from "../../language/machine-schema";

export const PRESETS = [
  "convert",
  "describe",
  "remove-epsilon",
  "from-regex",
  "to-regex",
  "minimize",
  "operation",
  "repair",
] as const;

export const ANSWER_TYPES = ["dfa", "nfa", "regex"] as const;

export type Preset = (typeof PRESETS)[number];
export type AnswerType = (typeof ANSWER_TYPES)[number];

export const rulesSchema = z.strictObject({
  complete: z.boolean().optional().describe("A DFA needs every move, and so its dead state."),
  epsilon: z.boolean().optional().describe("Whether an NFA may have ε-moves. By default it may."),
  thompson: z.boolean().optional().describe("An NFA must have Thompson's shape."),
  construction: z
    .enum(["any", "thompson", "sipser", "linz"])
    .optional()
    .describe("For from-regex: the NFA must be the one that this book's construction gives."),
  maxStates: z.int().min(1).optional().describe("The most states, not counting a dead state."),
  maxLength: z.int().min(1).optional().describe("The most symbols that a regex may mention."),
});

export const viewSchema = z.object({
  preset: z.enum(PRESETS),
  answer: z.enum(ANSWER_TYPES),
  alphabet: z.array(z.string()),
  /** Regexes are in the course's notation. */
  given: z.array(
    z.union([
      z.object({ label: z.string(), machine: machineSchema }),
      z.object({ label: z.string(), regex: z.string() }),
    ]),
  ),
  rules: rulesSchema,
  /** For `maxLength`, `0^3` counts as one symbol and not as three. */
  powersAreFree: z.literal(true).optional(),
  examples: z.object({ accept: z.array(z.string()), reject: z.array(z.string()) }),
  /** In the style of a note's message, like the instructions. */
  task: z.string(),
  instructions: z.array(z.string()),
});

export const answerSchema = z.union([
  z.object({
    machine: drawnMachineSchema,
    /** What is typed in the editor's text view and cannot be read as a machine yet. */
    unreadText: z.string().optional(),
  }),
  z.object({ regex: z.string() }),
]);

/** Without `unreadText`, which is the editor's own. */
export const publicAnswerSchema = z.union([
  z.object({ machine: drawnMachineSchema }),
  z.object({ regex: z.string() }),
]);

export type ConstructView = z.infer<typeof viewSchema>;
export type ConstructAnswer = z.infer<typeof answerSchema>;

export const ANSWER_NAMES: Readonly<Record<AnswerType, string>> = {
  dfa: "DFA",
  nfa: "NFA",
  regex: "regular expression",
};
