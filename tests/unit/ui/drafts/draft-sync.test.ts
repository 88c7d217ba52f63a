import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { buildsOn } from "@/lib/policy/draft-lineage";
import { DraftSync } from "@/lib/ui/drafts/draft-sync";
import { localDrafts } from "@/lib/ui/drafts/local-drafts";
import { seeded } from "@/tests/support/random-machines";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function newStorage() {
  return Object.create({
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });
}

function newWorld() {
  const offline = { ok: false, code: "offline", message: "", problems: [] };
  const world = { saved: null, online: true, losesReplies: false, storage: newStorage(), openTab };
  const remote = {
    load: async () => (world.online ? { ok: true, value: world.saved } : offline),
    async save(draft) {
      if (!world.online) return offline;
      const rival =
        world.saved && !buildsOn(draft.lineage, world.saved.lineage) ? world.saved : null;
      if (!rival) world.saved = draft;
      return world.losesReplies ? offline : { ok: true, value: { rival } };
    },
  };
  function openTab(storage = world.storage, scope = "ada/item") {
    const tab = new DraftSync(
      world.saved,
      localDrafts(() => storage, scope),
      remote,
    );
    tab.recover();
    return tab;
  }
  return world;
}

test("steady typing is saved while it goes on, and then leaves nothing on the computer", async () => {
  const world = newWorld();
  const tab = world.openTab();
  for (const answer of ["a", "ab", "abc"]) {
    tab.change(answer);
    await vi.advanceTimersByTimeAsync(400);
  }
  expect(world.saved.answer).toBe("abc");
  expect(Object.keys(world.storage)).toEqual([]);
});

test("an open page keeps trying until the network is back", async () => {
  const world = newWorld();
  const tab = world.openTab();
  tab.subscribe(() => {});
  world.online = false;
  tab.change("a");
  await vi.advanceTimersByTimeAsync(20_000);
  expect(tab.snapshot()).toMatchObject({ unsent: true, failure: { code: "offline" } });
  world.online = true;
  await vi.advanceTimersByTimeAsync(6000);
  expect(tab.snapshot()).toMatchObject({ unsent: false, failure: undefined });
});

test("what a closed tab could not send is taken up, by its own account alone", async () => {
  const world = newWorld();
  world.openTab().change("a");
  expect(world.openTab(world.storage, "grace/item").snapshot().answer).toBeUndefined();
  const next = world.openTab();
  await next.send();
  expect([next.snapshot().answer, world.saved.answer]).toEqual(["a", "a"]);
});

test("a save whose reply was lost raises no question after work on another device", async () => {
  const world = newWorld();
  const laptop = world.openTab();
  laptop.change("a");
  world.losesReplies = true;
  await laptop.send();
  world.losesReplies = false;
  const phone = world.openTab(newStorage());
  phone.change("ab");
  await phone.send();
  expect(world.openTab().snapshot()).toMatchObject({ answer: "ab", rivals: [], unsent: false });
});

test("the second of two tabs is asked, and its choice is saved", async () => {
  const world = newWorld();
  const [first, second] = [world.openTab(), world.openTab()];
  first.change("first");
  await first.send();
  second.change("second");
  await second.send();
  expect(world.saved.answer).toBe("first");
  const [rival] = second.snapshot().rivals;
  expect(rival.answer).toBe("first");
  second.settle(rival, "second");
  await second.send();
  await first.sync();
  expect([world.saved.answer, first.snapshot().answer]).toEqual(["second", "second"]);
});

test("a browser that stores nothing still saves to the server, and says so meanwhile", async () => {
  const world = newWorld();
  const tab = world.openTab(null);
  tab.change("a");
  expect(tab.snapshot().keptLocally).toBe(false);
  await tab.send();
  expect(world.saved.answer).toBe("a");
});

test("whatever tabs and the network do, every edit stays in a stored draft", async () => {
  const action = fc.constantFrom(
    "edit",
    "edit",
    "send",
    "sync",
    "reload",
    "network",
    "replies",
    "merge",
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(action, fc.nat(2)), { maxLength: 40, size: "max" }),
      async (steps) => {
        const world = newWorld();
        const storages = [world.storage, world.storage, newStorage()];
        const tabs = storages.map((storage) => world.openTab(storage));
        const edits = [];
        for (const [name, index] of steps) {
          const tab = tabs[index];
          const { answer = [], rivals } = tab.snapshot();
          if (name === "edit") tab.change([...answer, edits.push(edits.length + 1)]);
          if (name === "merge" && rivals[0])
            tab.settle(rivals[0], [...answer, ...rivals[0].answer]);
          if (name === "send") await tab.send();
          if (name === "sync") await tab.sync();
          if (name === "reload") tabs[index] = world.openTab(storages[index]);
          if (name === "network") world.online = !world.online;
          if (name === "replies") world.losesReplies = !world.losesReplies;
          const local = storages.flatMap(Object.values).map((text) => JSON.parse(text));
          const stored = [...local, world.saved].flatMap((draft) => draft?.answer ?? []);
          expect(edits.filter((edit) => !stored.includes(edit))).toEqual([]);
        }
      },
    ),
    seeded(1000),
  );
});
