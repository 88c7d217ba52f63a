import { erasePerson } from "../server/site/privacy/erase-person";
import { exportWithPictures } from "../server/site/privacy/export-with-pictures";
import {
  describePerson,
  personNamed,
  type PersonSummary,
} from "../server/site/privacy/find-person";
import { CommandError } from "./exit";
import { print, printLines, warn } from "./output";
import { withSiteBriefly } from "./with-site-briefly";

async function personCalled(name: string): Promise<PersonSummary> {
  const person = await describePerson(null, await personNamed(name));
  for (const { id, name: listed, course } of person.lookalikes) {
    warn(`Not included, but perhaps the same person: ${id}  ${listed} in ${course.title}`);
  }
  return person;
}

export function exportData(name: string): Promise<void> {
  return withSiteBriefly(async () => {
    const pieces = await exportWithPictures(null, (await personCalled(name)).id);
    for await (const piece of pieces) await print(piece.toString());
  });
}

export function erase(name: string, { yes }: { yes?: boolean }): Promise<void> {
  return withSiteBriefly(async () => {
    const person = await personCalled(name);
    const parts = [
      ...(person.account ? [`  the account of ${person.name}`] : []),
      ...person.places.map(
        (place) => `  ${place.name} in ${place.course.title} (submissions: ${place.submissions})`,
      ),
    ];
    if (!yes) {
      const lines = ["This would erase, for good:", ...parts, "Add --yes to go ahead."];
      throw new CommandError(lines.join("\n"));
    }
    await erasePerson(null, person.id);
    await printLines(["Erased:", ...parts]);
  });
}
