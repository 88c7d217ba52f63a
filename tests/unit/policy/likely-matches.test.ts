import { expect, test } from "vitest";
import { likelyMatches } from "@/lib/policy/roster/likely-matches";

const person = (id, name, ...identifiers) => ({ id, name, identifiers });

const ROSTER = [
  person("zoe", "Ångström, Zoë", "zangstrom", null),
  person("ada", "Ada King Lovelace", "Ada@example.edu"),
  person("li-1", "Li Wei", "lw1"),
  person("li-2", "Li Wei", "lw2"),
  person("signs", "?"),
];

const matchesOf = (...joined) =>
  likelyMatches(joined, ROSTER).map(({ listedId, by, isOnly }) => [listedId, by, isOnly]);

test.each([
  ["Li Wei", "ada@example.edu", [["ada", "identifier", true]]],
  ["zoe angstrom", "z@example.org", [["zoe", "name", true]]],
  ["Z", "zangstrom@example.edu", [["zoe", "mailbox", true]]],
  ["Ada Lovelace", null, [["ada", "part of the name", true]]],
  ["Li Wei", "lw2@example.edu", [["li-2", "name", true]]],
  ["Ada", null, []],
  ["!", null, []],
])("%s, who signs in as %s, is matched by the strongest clue", (name, signsInAs, expected) => {
  expect(matchesOf(person("joined", name, signsInAs))).toEqual(expected);
});

test("namesakes, and two students after one row, are left for staff to choose between", () => {
  const joined = [
    person("a", "Wei Li"),
    person("b", "B", "zangstrom"),
    person("c", "Zoë Ångström"),
  ];
  expect(matchesOf(...joined)).toEqual([
    ["li-1", "name", false],
    ["li-2", "name", false],
    ["zoe", "identifier", false],
    ["zoe", "name", false],
  ]);
});
