import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { settings } from "@/lib/server/base/settings";
import { fetchRoster } from "@/lib/server/lms/people/lms-roster";
import { publicKeys, rotateKey, signAsTool } from "@/lib/server/lms/platform/tool-keys";
import { registerDynamically, registrationAddress } from "@/lib/server/lms/registration/dynamic";
import { listPlatforms, savePlatform } from "@/lib/server/lms/registration/platforms";
import { canvasConfiguration } from "@/lib/server/lms/registration/tool-configuration";
import { newAccount, newCourse } from "@/tests/support/course";
import { verifyJwt } from "@/tests/support/lms/jwt";
import {
  launch,
  registeredLms,
  registrationOf,
  somebody,
  tiedCourse,
} from "@/tests/support/lms/launch";
import { startLms } from "@/tests/support/lms/platform";
import { statecraft } from "@/tests/support/site";

/** `stranger` is on loopback too, and is not registered. */
let administrator, lms, stranger, course;
beforeAll(async () => {
  administrator = await newAccount({ isAdministrator: true });
  [lms, stranger] = [await registeredLms("canvas"), await startLms("moodle")];
  course = await tiedCourse(lms);
  lms.people.push(somebody({ login: "ada" }));
  await launch(lms, { ...course, person: lms.people[0] });
});
afterEach(() => [lms, stranger].forEach((one) => delete one.intercept));
afterAll(() => [lms, stranger].forEach((one) => one.stop()));

const roster = () => fetchRoster(course.instructor, course.courseId);
const answering = (reply) => (url) => (url.pathname.endsWith("/members") ? reply(url) : undefined);
async function change(changes) {
  const listed = await listPlatforms(administrator);
  const { id, ...now } = listed.find((one) => one.id === lms.platform.id);
  const save = (edit) =>
    savePlatform(administrator, { ...now, ...edit, seen: JSON.stringify(now) }, id);
  await save(changes);
  return save;
}

test.each([
  [
    "a next page elsewhere",
    () => ({ json: { members: [] }, headers: { link: `<${stranger.url}/x>; rel="next"` } }),
    "another host",
  ],
  ["a redirect", () => ({ status: 307, headers: { location: stranger.url } }), "answered 307"],
  [
    "pages in a circle",
    (url) => ({ json: { members: [] }, headers: { link: `<${url.href}>; rel=next` } }),
    "does not end",
  ],
  ["more than 10 MB", () => ({ json: "x".repeat(11 * 2 ** 20) }), "larger than 10 MB"],
  ["no list", () => ({ html: "<h1>Sign in</h1>" }), "not a list of members"],
])("a reply with %s is refused, and no other host is called", async (_, reply, reason) => {
  lms.intercept = answering(reply);
  await expect(roster()).rejects.toThrow(reason);
  expect(stranger.requests).toEqual([]);
});

test("a call that is never answered ends at its time limit", async () => {
  await roster();
  const limit = new AbortController();
  const timeout = vi.spyOn(AbortSignal, "timeout").mockReturnValue(limit.signal);
  lms.intercept = answering(() => new Promise(() => limit.abort()));
  await expect(roster()).rejects.toThrow("did not answer within 10 s");
  expect(timeout).toHaveBeenCalledWith(10_000);
});

test("a service on another host is called only once an administrator has added it", async () => {
  const { id, membersUrl } = await db().ltiCourse.findUnique({ where: { id: course.tieId } });
  await db().ltiCourse.update({ where: { id }, data: { membersUrl: `${stranger.url}/members` } });
  await expect(roster()).rejects.toThrow("not one of this LMS's hosts");
  expect(stranger.requests).toEqual([]);
  const staleSave = await change({ hosts: stranger.url });
  await expect(roster()).rejects.toThrow("answered 404");
  expect(stranger.requests).toEqual(["/members"]);
  await expect(staleSave({ hosts: "other.example" })).rejects.toThrow("has been changed");
  await db().ltiCourse.update({ where: { id }, data: { membersUrl } });
});

test("tokens follow a rotated key, a revocation and an audience of the LMS's own", async () => {
  const old = await signAsTool({});
  await rotateKey(administrator);
  const { keys } = await publicKeys();
  expect(keys.map((key) => Object.keys(key).sort().join())).toEqual(
    Array(2).fill("alg,e,kid,kty,n,use"),
  );
  expect(verifyJwt(old, { keys })).toBeDefined();
  expect(verifyJwt(await signAsTool({}), { keys: keys.slice(0, 1) })).toBeDefined();
  await rotateKey(administrator);
  expect(verifyJwt(old, await publicKeys())).toBeUndefined();

  lms.tokens.clear();
  expect((await roster()).csv).toContain("ada");
  lms.tokens.clear();
  lms.audience = "https://api.lms.example/token";
  await expect(roster()).rejects.toThrow("could not sign in");
  await change({ audience: lms.audience });
  expect((await roster()).csv).toContain("ada");
});

test("an address registers one LMS, which must be the issuer that it names", async () => {
  const { url } = await registrationAddress(administrator);
  const register = (address = url) =>
    registerDynamically(new URL(stranger.registrationAt(address)).searchParams);
  await expect(register(`${url}x`)).rejects.toThrow("used up");
  stranger.intercept = async (_, usual) => ({ json: { ...(await usual()).json, issuer: lms.url } });
  await expect(register()).rejects.toThrow("another host");
  delete stranger.intercept;
  expect(await register()).toMatchObject({
    ...registrationOf(stranger),
    name: "Moodle at localhost",
  });
  await expect(register()).rejects.toThrow("used up");
});

test("the commands register an LMS and tie a course, and refuse plain HTTP", async () => {
  const { databaseUrl, secret } = settings();
  const run = (line) =>
    statecraft(["lti", ...line.split(" ")], {
      DATABASE_URL: databaseUrl,
      STATECRAFT_SECRET: secret,
    }).ended;
  const [issuer, { courseId }] = [`${lms.url}/second`, await newCourse()];
  const add = `add --name Second --issuer ${issuer} --client-id c --deployment 1 --deployment 2 --auth-url ${issuer} --token-url ${issuer} --keys-url`;
  expect(await run(`${add} http://lms.example.edu`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--keys-url: Give an address that starts with https://"),
  });
  expect(await run(`${add} ${issuer}`)).toMatchObject({ code: 0 });
  expect(await run(`link ${courseId} --issuer ${issuer} --context 5`)).toMatchObject({ code: 0 });
  expect(
    await db().ltiCourse.findMany({ where: { courseId }, include: { platform: true } }),
  ).toMatchObject([{ contextId: "5", platform: { name: "Second", deployments: ["1", "2"] } }]);
});

test("the configuration to paste into Canvas names the tool's addresses and every service it calls", () => {
  const address = (name) => `${settings().url}/api/lti/${name}`;
  const configuration = canvasConfiguration();
  expect(configuration).toMatchObject({
    oidc_initiation_url: address("login"),
    target_link_uri: address("launch"),
    public_jwk_url: address("jwks"),
    extensions: [{ platform: "canvas.instructure.com", privacy_level: "public" }],
  });
  expect(configuration.scopes.map((scope) => scope.split("/spec/")[1]).sort()).toEqual([
    "lti-ags/scope/lineitem",
    "lti-ags/scope/lineitem.readonly",
    "lti-ags/scope/score",
    "lti-nrps/scope/contextmembership.readonly",
  ]);
  expect(configuration.extensions[0].settings.placements).toContainEqual({
    placement: "assignment_selection",
    message_type: "LtiDeepLinkingRequest",
    target_link_uri: address("launch"),
  });
});
