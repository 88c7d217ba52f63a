import { Refusal } from "./defects";
import { enforce } from "./limits";
import type { Scanner } from "./scanner";
import type { Bounds, ParsedRegex, Span } from "./syntax";
import { nextToken, type Token } from "./tokens";

/** The whole text, or a parenthesis that is still open. */
interface Group {
  readonly open: Span | undefined;
  readonly arms: ParsedRegex[];
  factors: ParsedRegex[];
  /** A union or concatenation sign that still lacks its right side. */
  waiting: Token | undefined;
}

/** Star binds tightest and union loosest. Open groups are kept on a list, not the call stack. */
export function parseExpression(scanner: Scanner): ParsedRegex {
  const groups = [openGroup(undefined)];
  let previous: Token | undefined;
  let classMembers = 0;
  for (let token; (token = nextToken(scanner)); previous = token) {
    const group = groups.at(-1)!;
    switch (token.kind) {
      case "open":
        enforce(scanner.limits, "depth", groups.length, token.span);
        groups.push(openGroup(token.span));
        break;
      case "close": {
        if (!group.open) throw new Refusal("unopened-group", 'This ")" closes no "(".', token.span);
        groups.pop();
        const span: Span = [group.open[0], token.span[1]];
        addFactor(groups.at(-1)!, { ...closeGroup(scanner, group), span });
        break;
      }
      case "union":
      case "dot":
        needLeftSide(scanner, group, token);
        group.waiting = token;
        if (token.kind === "union") endArm(group);
        break;
      case "repeat":
        needLeftSide(scanner, group, token);
        group.factors.push(repeat(group.factors.pop()!, token, previous?.kind === "repeat"));
        break;
      default:
        // Counted as they come, since a short text of wide classes could fill the memory.
        if (token.kind === "class") classMembers += token.symbols.length;
        enforce(scanner.limits, "expansion", classMembers, token.span);
        addFactor(group, token);
    }
  }
  const group = groups.at(-1)!;
  if (group.open) throw new Refusal("unclosed-group", 'This "(" is never closed.', group.open);
  if (previous) return closeGroup(scanner, group);
  const message = "The expression is empty. For the empty word, write ε or ().";
  throw new Refusal("empty-regex", message, [0, scanner.text.length]);
}

function openGroup(open: Span | undefined): Group {
  return { open, arms: [], factors: [], waiting: undefined };
}

function addFactor(group: Group, factor: ParsedRegex): void {
  group.factors.push(factor);
  group.waiting = undefined;
}

function endArm(group: Group): void {
  group.arms.push(joined("concat", group.factors));
  group.factors = [];
}

function closeGroup(scanner: Scanner, group: Group): ParsedRegex {
  if (group.waiting) throw missingSide(scanner, group.waiting, "after");
  // Like `()`, but with something between that is passed over, such as LaTeX's `$$`.
  if (group.open && group.factors.length === 0) return { kind: "empty-word", span: group.open };
  endArm(group);
  return joined("union", group.arms);
}

function joined(kind: "union" | "concat", parts: ParsedRegex[]): ParsedRegex {
  const first = parts[0]!;
  return parts.length === 1 ? first : { kind, parts, span: [first.span[0], parts.at(-1)!.span[1]] };
}

/** A run of `*`, `+` and `?` is one repetition, so that `a***` is no deeper than `a*`. */
function repeat(body: ParsedRegex, token: Token & Bounds, inRun: boolean): ParsedRegex {
  const span: Span = [body.span[0], token.span[1]];
  if (inRun && body.kind === "repeat" && isUncounted(body) && isUncounted(token)) {
    return { ...body, min: body.min * token.min, max: body.max && token.max, span };
  }
  return { kind: "repeat", body, min: token.min, max: token.max, span };
}

function isUncounted({ min, max }: Bounds): boolean {
  return min <= 1 && (max === null || max === 1);
}

function needLeftSide(scanner: Scanner, group: Group, token: Token): void {
  // A point that is a symbol too is more likely at fault than the sign before it.
  const isSuspect =
    token.kind === "dot" && scanner.alphabet?.has(scanner.text.slice(...token.span));
  if (group.waiting && token.kind !== "repeat" && !isSuspect) {
    throw missingSide(scanner, group.waiting, "after");
  }
  if (group.waiting || group.factors.length === 0) throw missingSide(scanner, token, "before");
}

function missingSide(scanner: Scanner, token: Token, side: "before" | "after"): Refusal {
  const sign = scanner.text.slice(...token.span);
  const role = token.kind === "union" ? "union" : "concatenation";
  const sentences = [
    token.kind === "repeat"
      ? `"${sign}" has nothing before it to repeat.`
      : `"${sign}" means ${role}, but has nothing ${side} it.`,
  ];
  if (token.kind === "union") {
    const forPlus = sign === "+" && side === "after";
    sentences.push(forPlus ? "For one or more, write ^+." : "For the empty word, write ε or ().");
  }
  if (scanner.alphabet?.has(sign)) sentences.push(`For the symbol, write \\${sign}.`);
  else if (sign === ".") sentences.push("For any one symbol, write Σ.");
  return new Refusal("missing-operand", sentences.join(" "), token.span);
}
