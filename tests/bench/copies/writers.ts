// Students who type expressions, grammars, tables and proofs.
import { withEntries } from "@/tests/support/method-answers";
import { chance, popular, times } from "./chance";

const unchanged = () => (answer) => answer;

/** One of the letters is dropped, doubled or swapped for another. */
function mistyped(text, letters, [what, where]) {
  const places = [...text].flatMap((sign, at) => (letters.includes(sign) ? at : []));
  const at = places[where % places.length];
  const other = letters[(letters.indexOf(text[at]) + 1) % letters.length];
  return (
    text.slice(0, at) +
    [other, text[at] + text[at], text[at] + other, other + text[at]][what % 4] +
    text.slice(at + 1)
  );
}

const EVEN_AS =
  `(b+ab*a)* b*(ab*ab*)* (b*ab*a)*b* (ab*a+b)* (b*ab*ab*)*+b* b*+(b*ab*ab*)* b*(ab*a+b)*
  (b*+ab*a)* b*(ab*ab*)*b* (b*(ab*a)*)* b*(b*ab*ab*)* ((ab*a)*b*)* (b*ab*ab*+b)* ε+(b+ab*a)(b+ab*a)*`.split(
    /\s+/,
  );

export const expressionWriter = {
  honest(_, random, habit) {
    let regex = popular(random, EVEN_AS);
    if (chance(random, 0.15))
      regex = popular(random, [`(${regex})`, `${regex}+ε`, `ε+${regex}`, `${regex}+b*`]);
    return { answer: { regex: regex.replaceAll("+", popular(habit, ["+", " + ", "|", " | "])) } };
  },
  slip: ({ regex }, slip) => ({ regex: mistyped(regex, "ab", slip) }),
  disguise: unchanged,
};

const SUMS = [
  "S:aSc|T;T:bTc|ε",
  "S:aSc|T|ε;T:bTc|ε",
  "S:T;T:aTc|U;U:bUc|ε",
  "S:aSc|T|ε;T:bTc|bc",
  "S:aSc|bTc|ε;T:bTc|ε",
  "S:T|U|ε;T:aTc|aUc|ac;U:bUc|bc",
  "S:aSc|aTc|T;T:bTc|bc|ε",
];

export const grammarWriter = {
  honest(_, random, habit) {
    const [bar, arrow] = [popular(habit, [" | ", "|"]), popular(habit, [" -> ", "->", " → "])];
    const [t, u] = popular(habit, ["AB", "TU", "XY", "BC"]);
    const lines = popular(random, SUMS)
      .split(";")
      .map((rule) => {
        const bodies = rule.slice(2).split("|");
        return rule[0] + arrow + (chance(random, 0.3) ? random.shuffled(bodies) : bodies).join(bar);
      });
    return { answer: { grammar: lines.join("\n").replaceAll("T", t).replaceAll("U", u) } };
  },
  slip: ({ grammar }, slip) => ({ grammar: mistyped(grammar, "abc", slip) }),
  undisguised({ grammar }) {
    const names = [...new Set(grammar.match(/[A-Z]/g))];
    return grammar.replace(/[A-Z]/g, (name) => names.indexOf(name));
  },
  disguise:
    () =>
    ({ grammar }) => ({
      grammar: grammar.replace(/[ABCTUXY]/g, (name) => "DEFGHJK"["ABCTUXY".indexOf(name)]),
    }),
};

export const tableWriter = {
  honest(model, _, habit) {
    const [comma, braces] = [popular(habit, [", ", ","]), chance(habit, 0.7)];
    const typed = (entry) =>
      (braces ? entry : entry.replace(/[{}]/g, "") || "∅").replace(/, ?/g, comma);
    return { answer: withEntries(model, typed) };
  },
  slip({ rows }, [what, where, source]) {
    const row = rows[where % rows.length];
    const wrong = rows.map(({ subset }) => subset).toSpliced(where % rows.length, 1);
    const changed =
      what % 5 === 0
        ? { ...row, accepting: !row.accepting }
        : { ...row, on: row.on.with(what % row.on.length, wrong[source % wrong.length]) };
    return { rows: rows.with(where % rows.length, changed) };
  },
  disguise: unchanged,
};

/** Each sentence of one proof, as the choices that a student has for each of its parts. */
const PROOF = [
  "Suppose|Assume|Let us assume|We suppose|Say / for contradiction|for the sake of contradiction|towards a contradiction|to the contrary| / that E is regular|that the language E is regular|E is a regular language|that some DFA accepts E",
  "We know that|Clearly|Note that|Recall that|It is easy to see that| / the language a*b*|a*b*|the set of as followed by bs|R = a*b* / is regular|is a regular language|must be regular / since it has a regular expression|because a regex describes it|as we can draw a DFA for it|by definition|as shown in class",
  "Regular languages are|The class of regular languages is|By the lecture regular languages are|We proved that regular sets are / closed under intersection / so|and therefore|which means that|hence|and thus / the intersection|E intersected with a*b*|their intersection|the common part / is regular too|must also be regular|is regular as well|has to be regular",
  "Any word|Every string|A word|Each element / in both languages|in the intersection|of this set|that lies in both / has the form|looks like|can be written as|must be / some as followed by some bs|a^m b^n|a block of as and then a block of bs / with equal counts|where both numbers are the same|with as many of each|and m = n",
  "Conversely|On the other hand|Also|For the other inclusion|Moreover / every word a^n b^n|any such word|each string of that form / is in both|belongs to both languages|lies in E and in a*b*|is in the intersection / since the counts agree|by construction|obviously|as it is balanced and sorted|",
  "So|Therefore|Hence|Thus|This shows that|It follows that / the intersection is exactly|we get precisely|the result equals|what remains is / a^n b^n|the language a^n b^n|the standard example / which is not regular|which we know is not regular|and that is not regular|known to be non regular",
  "This is a contradiction|Contradiction|We have reached a contradiction|That cannot be|This contradicts our assumption / so|and therefore|hence|and we conclude that / E is not regular|E cannot be regular|the language is not regular|no DFA accepts E",
].map((sentence) => sentence.split(" / ").map((part) => part.split("|")));

export const proofWriter = {
  honest(_, random) {
    // One sentence in four is the lecture's, word for word.
    const sentences = PROOF.filter(() => chance(random, 0.9)).map((parts) => {
      const isQuoted = chance(random, 0.25);
      return parts.map((choices) => (isQuoted ? choices[0] : popular(random, choices))).join(" ");
    });
    return { answer: { text: `${sentences.join(". ")}.` } };
  },
  /** Renames the variables and changes three words. */
  disguise:
    (random) =>
    ({ text }) => {
      const words = text.replace(/\bE\b/g, "L").replace(/\bn\b/g, "k").split(" ");
      for (const at of times(3, () => random.below(words.length)))
        words[at] = words[at].replace(/\w+/, "indeed");
      return { text: words.join(" ") };
    },
};
