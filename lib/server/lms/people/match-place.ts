import { peopleFinder } from "../../../policy/roster/identify";
import { matchRows } from "../../../policy/roster/match-rows";
import type { Member } from "../../generated/client";
import type { LmsPerson } from "./lms-person";

/** Pairs people with the places that their identifiers name beyond doubt, as an import does. */
export function matchPlaces(
  people: readonly LmsPerson[],
  places: readonly Member[],
): [LmsPerson, Member][] {
  const byId = new Map(places.map((place) => [place.id, place]));
  // An import leaves staff alone, but here they too have places to find.
  const find = peopleFinder(places.map((place) => ({ ...place, role: "student" as const })));
  const rows = people.map((person, line) => ({ ...person, line, role: null }));
  return matchRows(rows, find).matches.flatMap(({ row, member }): [LmsPerson, Member][] =>
    member ? [[people[row.line]!, byId.get(member.id)!]] : [],
  );
}
