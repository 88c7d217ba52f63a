import { expect, test } from "vitest";
import { splitDetails } from "@/lib/server/site/privacy/split-details";

const [ada, bo] = [{ id: "ada", note: "hers" }, { id: "bo" }];

test.each([
  [
    { id: "bo", list: [] },
    { id: "bo", list: [] },
  ],
  [{ id: "ada", reason: "ill" }, undefined],
  [
    { ids: ["ada", "bo"], comment: "both" },
    { ids: ["bo"], comment: "both" },
  ],
  [{ ids: ["ada"], comment: "only hers" }, undefined],
  [
    { add: [ada], drop: [bo] },
    { add: [], drop: [bo] },
  ],
  [{ update: [{ before: ada, after: { note: "new" } }, bo] }, { update: [bo] }],
  [
    { joined: ada, listed: bo },
    { joined: null, listed: bo },
  ],
])("%j without Ada is %j", (details, rest) => {
  expect(splitDetails(details, (text) => text === "ada").rest).toEqual(rest);
});
