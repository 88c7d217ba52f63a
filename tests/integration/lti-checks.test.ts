import { createHmac, sign } from "node:crypto";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { beginLogin } from "@/lib/server/lms/launch/login";
import { receiveLaunch } from "@/lib/server/lms/launch/receive";
import { savePlatform } from "@/lib/server/lms/registration/platforms";
import { LINKING, LTI, ROLES } from "@/tests/support/lms/claims";
import { newKey, signJwt } from "@/tests/support/lms/jwt";
import { launch, registeredLms, registrationOf, signedLaunch } from "@/tests/support/lms/launch";
import { somebody, tiedCourse } from "@/tests/support/lms/launch";

let lms, course;
const otherKey = newKey("second");
const now = () => Math.floor(Date.now() / 1000);
const visit = () => ({ ...course, person: somebody() });
const saying = (changes) => (claims) => signJwt({ ...claims, ...changes }, lms.key);
const signed = (options) => (claims) => signJwt(claims, lms.key, options);
const login = (changes) =>
  beginLogin(new URLSearchParams({ ...lms.loginFields(lms.visit(visit())), ...changes }));

beforeAll(async () => {
  lms = await registeredLms("canvas");
  course = await tiedCourse(lms);
});
afterAll(() => lms.stop());

const withPublicKey = (text) =>
  createHmac("sha256", lms.key.publicKey.export({ type: "spki", format: "pem" }))
    .update(text)
    .digest();
const withSha512 = (text) => sign("sha512", Buffer.from(text), lms.key.privateKey);
const asksForLinks = (url, role) => ({
  [`${LTI}message_type`]: "LtiDeepLinkingRequest",
  [`${LTI}roles`]: ROLES[role],
  [`${LINKING}deep_linking_settings`]: { deep_link_return_url: url },
});

// prettier-ignore
test.each([
  ["no token", () => "", "no signed message"],
  ["no signature", signed({ header: { alg: "none" }, signature: () => Buffer.of() }), "RS256"],
  ["HS256 under the public key", signed({ header: { alg: "HS256" }, signature: withPublicKey }), "RS256"],
  ["RS512", signed({ header: { alg: "RS512" }, signature: withSha512 }), "RS256"],
  ["no key id", signed({ header: { kid: undefined } }), "does not publish"],
  ["an unknown key", (claims) => signJwt(claims, otherKey), "does not publish"],
  ["another key under a known id", (claims) => signJwt(claims, { ...otherKey, kid: "first" }), "signature"],
  ["another issuer", saying({ iss: "https://other.example" }), "another issuer"],
  ["another audience", saying({ aud: "other", azp: undefined }), "another tool"],
  ["a list of other audiences", saying({ aud: ["other"] }), "another tool"],
  ["two audiences and no azp", (claims) => saying({ aud: [lms.clientId, "other"], azp: undefined })(claims), "another tool"],
  ["another azp", saying({ azp: "other" }), "another tool"],
  ["an exp that is past", saying({ exp: now() - 60 }), "expired"],
  ["no exp", saying({ exp: undefined }), "when it expires"],
  ["an iat in the future", saying({ iat: now() + 3000 }), "dated"],
  ["an iat long ago", saying({ iat: now() - 7200 }), "dated"],
  ["no iat", saying({ iat: undefined }), "dated"],
  ["another nonce", saying({ nonce: "other" }), "another launch"],
  ["no nonce", saying({ nonce: undefined }), "another launch"],
  ["another version", saying({ [`${LTI}version`]: "1.1.0" }), "1.3.0"],
  ["an unknown message type", saying({ [`${LTI}message_type`]: "LtiSubmissionReviewRequest" }), "type of message"],
  ["an unknown deployment", saying({ [`${LTI}deployment_id`]: "8" }), "deployment “8”"],
  ["no deployment", saying({ [`${LTI}deployment_id`]: undefined }), "deployment"],
  ["no sub", saying({ sub: undefined }), "who you are"],
  ["an empty sub", saying({ sub: "" }), "who you are"],
  ["a sub with a NUL", saying({ sub: "a\0" }), "who you are"],
  ["a target elsewhere", saying({ [`${LTI}target_link_uri`]: "http://127.0.0.1:3000.other.example/" }), "lead to this site"],
  ["no target", saying({ [`${LTI}target_link_uri`]: undefined }), "lead to this site"],
  ["no course", saying({ [`${LTI}context`]: undefined }), "inside a course"],
  ["a course that is not tied", saying({ [`${LTI}context`]: { id: "other" } }), "not set up"],
  ["an observer", saying({ [`${LTI}roles`]: ROLES.observer }), "you are not a student"],
  ["roles outside the course", saying({ [`${LTI}roles`]: [...ROLES.administrator, ROLES.student[0]] }), "you are not a student"],
  ["a link to nothing", saying({ [`${LTI}custom`]: { statecraft_assignment: "gone" } }), "does not have"],
  ["a student who asks for links", saying(asksForLinks("https://lms.example", "student")), "instructors"],
  ["links to a script", saying(asksForLinks("javascript:alert(1)", "instructor")), "no https address"],
])("a launch with %s fails, says why and lets nobody in", async (_, alter, reason) => {
  const accounts = await db().account.count();
  await expect(launch(lms, visit(), alter)).rejects.toThrow(reason);
  expect(await db().account.count()).toBe(accounts);
});

test.each([
  ["as text", () => ({ aud: lms.clientId, azp: undefined })],
  ["as a list of one", () => ({ azp: undefined })],
  ["among others, with azp", () => ({ aud: ["other", lms.clientId] })],
])("the audience may come %s", async (_, changes) => {
  expect((await launch(lms, visit(), saying(changes()))).account).not.toBeNull();
});

test("a launch needs its own state, in the browser that began it, in time", async () => {
  const [first, second] = [await signedLaunch(lms, visit()), await signedLaunch(lms, visit())];
  const having = (changes) =>
    new URLSearchParams({ ...Object.fromEntries(first.form), ...changes });
  for (const [form, cookies, reason] of [
    [first.form, () => undefined, "another browser"],
    [first.form, second.cookies, "another browser"],
    [first.form, () => "a guess", "another browser"],
    [having({ state: "" }), first.cookies, "did not begin here"],
    [having({ state: second.form.get("state") }), second.cookies, "another launch"],
    [having({ error: "login_required" }), first.cookies, "login_required"],
  ]) {
    await expect(receiveLaunch(form, cookies)).rejects.toThrow(reason);
  }
  const late = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 11 * 60_000);
  await expect(receiveLaunch(first.form, first.cookies)).rejects.toThrow("too long");
  late.mockRestore();
  // Two tabs, which finish in the other order.
  const both = (name) => first.cookies(name) ?? second.cookies(name);
  for (const { form } of [second, first]) await receiveLaunch(form, both);
});

test("of launches with one nonce, sent at once, one passes", async () => {
  const { form, cookies } = await signedLaunch(lms, visit());
  const tries = await Promise.allSettled([1, 2, 3, 4].map(() => receiveLaunch(form, cookies)));
  expect(tries.flatMap(({ reason }) => reason?.message ?? [])).toEqual(
    Array(3).fill("This launch was used already."),
  );
});

test("the keys are fetched again once for an unknown id, and not for a known one", async () => {
  const fetches = () => lms.requests.splice(0).filter((path) => path === "/jwks").length;
  await launch(lms, visit());
  fetches();
  await launch(lms, visit());
  expect(fetches()).toBe(0);
  await expect(launch(lms, visit(), (claims) => signJwt(claims, otherKey))).rejects.toThrow();
  expect(fetches()).toBe(1);
  const { key } = lms;
  onTestFinished(() => void (lms.key = key));
  lms.key = otherKey;
  expect((await launch(lms, visit())).account).not.toBeNull();
  expect(fetches()).toBe(1);
});

test.each([
  [{ iss: "https://other.example" }, "No LMS is registered"],
  [{ client_id: "other" }, "client id “other”"],
  [{ login_hint: "" }, "no login hint"],
  [{ target_link_uri: "https://other.example/api/lti/launch" }, "lead to this site"],
])("a login with %o fails", (changes, reason) => expect(login(changes)).rejects.toThrow(reason));

test("a login may leave out the client id, unless that leaves two registrations", async () => {
  const clientOf = async (changes) =>
    new URL((await login(changes)).goTo).searchParams.get("client_id");
  expect(await clientOf({ client_id: "" })).toBe(lms.clientId);
  await savePlatform(null, { ...registrationOf(lms), clientId: "school", deployments: "9" });
  await expect(login({ client_id: "" })).rejects.toThrow("Several registrations");
  expect(await clientOf({ client_id: "", lti_deployment_id: "9" })).toBe("school");
  expect(await clientOf({})).toBe(lms.clientId);
});
