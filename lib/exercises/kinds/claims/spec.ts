import * as z from "zod";
import { DIALECTS } from "../../../automata/notation";
import { machineDefects } from "../../../automata/validate";
import type { Context, SpecIssue, Variant } from "../../contract";
import { machineSchema } from "../../language/machine-schema";
import { alphabetSchema, symbolsIn } from "../../language/source";
import { issueIf } from "../../worksheet/given";
import { seededRandom } from "../../variants/random";
import { quote } from "../../../text/wording";
import { ClaimError, type Claim, type Scope } from "./claim";
import { plainRegex } from "./expression";
import type { Refutation } from "./form";
import { judge } from "./judge";
import { expressionsIn, readClaim } from "./read";

const claimText = z.string().max(300);

const entrySchema = z.union([
  claimText,
  z.strictObject({
    claim: claimText,
    why: z.string().max(1000).describe("Your own explanation, shown with the solution."),
  }),
]);

export const specSchema = z.strictObject({
  claims: z.array(entrySchema).min(2).max(60).describe('Such as "∅* = ∅" or "ab ∈ L(M)".'),
  variables: z
    .array(z.string().refine((name) => /^[A-Z]$/.test(name), "A variable is a capital letter."))
    .max(26)
    .overwrite((names) => [...new Set(names)])
    .default([])
    .describe("The letters that stand for any language."),
  given: z.strictObject({ machine: machineSchema }).optional().describe("The machine M."),
  alphabet: alphabetSchema.optional().describe("By default, the symbols of M or of the claims."),
  dialect: z.enum(DIALECTS).default("textbook").describe("How the regexes here are read."),
  variants: z
    .strictObject({ pick: z.int().min(2).describe("How many of the claims each student gets.") })
    .optional()
    .describe("Gives each student a different selection, in a different order."),
});

export type ClaimsSpec = z.infer<typeof specSchema>;

function textsOf({ claims }: ClaimsSpec): string[] {
  return claims.map((entry) => (typeof entry === "string" ? entry : entry.claim));
}

export function scopeOf(spec: ClaimsSpec): Scope {
  const { dialect, variables, given } = spec;
  const written = (): string[] => {
    const texts = textsOf(spec).flatMap(expressionsIn);
    const sources = texts.map((text) => ({ regex: plainRegex(text, dialect) }));
    return symbolsIn(sources, dialect).filter((symbol) => !variables.includes(symbol));
  };
  const alphabet = spec.alphabet ?? given?.machine.alphabet ?? written();
  return { alphabet, dialect, variables, machine: given && { ...given.machine, alphabet } };
}

export function claimsOf(spec: ClaimsSpec, scope: Scope): Claim[] {
  return textsOf(spec).map((text) => readClaim(text, scope));
}

export function refutationOf(claim: Claim, scope: Scope): Refutation | undefined {
  if (claim.sort === "sets") return { states: [...scope.machine!.states] };
  if (claim.sort !== "languages") return undefined;
  const variables = claim.variables.length > 0;
  return { alphabet: [...(variables ? claim.variables : scope.alphabet)], variables };
}

export function checkClaims(spec: ClaimsSpec, context: Context): SpecIssue[] {
  const scope = scopeOf(spec);
  const { alphabet } = scope;
  const setting = [
    ...(spec.given ? machineDefects(spec.given.machine, { alphabet }) : []).map(({ message }) => ({
      path: ["given", "machine"],
      message,
    })),
    ...spec.variables.flatMap((name, i) =>
      issueIf(alphabet.includes(name), ["variables", i], `${quote(name)} is a symbol too.`),
    ),
  ];
  if (setting.length > 0) return setting;
  const texts = textsOf(spec);
  const unread = texts.flatMap((text, i) => {
    const message = texts.indexOf(text) < i ? "This claim is made twice." : faultOf(text, scope);
    return message === undefined ? [] : [{ path: ["claims", i], message }];
  });
  if (unread.length > 0) return unread;

  const truths = truthsOf(spec, context);
  const pick = spec.variants?.pick;
  const needed = pick ? fewestOfEach(pick) : 1;
  const held = truths.filter(Boolean).length;
  const lopsided = `Of these claims ${held} are true and ${truths.length - held} false. Give at least ${needed} of each, or one answer for all would do too well.`;
  return [
    ...issueIf(Math.min(held, truths.length - held) < needed, ["claims"], lopsided),
    ...issueIf((pick ?? 0) > truths.length, ["variants", "pick"], "There are fewer claims."),
  ];
}

function faultOf(text: string, scope: Scope): string | undefined {
  try {
    readClaim(text, scope);
    return undefined;
  } catch (error) {
    if (error instanceof ClaimError) return error.message;
    throw error;
  }
}

export function truthsOf(spec: ClaimsSpec, context: Context): boolean[] {
  const scope = scopeOf(spec);
  return claimsOf(spec, scope).map((claim) => judge(claim, scope, context).truth);
}

function fewestOfEach(pick: number): number {
  return Math.ceil(pick / 3);
}

/** At least a third are true and a third false. The rest are drawn freely, so counting is no help. */
export function generateClaims(
  template: ClaimsSpec,
  seed: number,
  context: Context,
): Variant<ClaimsSpec> | undefined {
  const { variants, ...rest } = template;
  if (!variants) return undefined;
  const random = seededRandom(seed);
  const truths = truthsOf(template, context);
  const order = random.shuffled([...truths.keys()]);
  const sure = [true, false].flatMap((truth) =>
    order.filter((i) => truths[i] === truth).slice(0, fewestOfEach(variants.pick)),
  );
  const picked = [...new Set([...sure, ...order])].slice(0, variants.pick);
  const claims = random.shuffled(picked).map((i) => rest.claims[i]!);
  // The alphabet is that of all the claims, or Σ could change its meaning with the selection.
  return { spec: { ...rest, alphabet: [...scopeOf(template).alphabet], claims }, parameters: {} };
}
