import { SCHEMAS } from "@/app/api/v1/openapi.json/schemas";
import { issueTokenForEmail } from "@/lib/server/accounts/api-tokens";
import { newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { expect, signIn, test } from "./support/test";

async function asStudent(request, options) {
  const course = await newCourse(options);
  const authorization = `Bearer ${await issueTokenForEmail(course.student.email)}`;
  return {
    ...course,
    get: (path) => request.get(`/api/v1${path}`, { headers: { authorization } }),
    post: (data, headers = {}) =>
      request.post(`/api/v1/items/${course.itemId}/submissions`, {
        data,
        headers: { authorization, ...headers },
      }),
  };
}

async function expectProblem(response, status) {
  expect([response.status(), response.headers()["content-type"]]).toEqual([
    status,
    "application/problem+json",
  ]);
  return response.json();
}

test("health", async ({ request }) => {
  expect((await request.get("/api/health")).status()).toBe(200);
});

test("a token submits, retries and reads the verdict later", async ({ request }) => {
  const { get, post, courseId, itemId } = await asStudent(request);
  expect(await (await get("/courses")).json()).toMatchObject([{ id: courseId, role: "student" }]);
  expect(await (await get(`/courses/${courseId}/assignments`)).json()).toMatchObject([
    { items: [{ id: itemId }] },
  ]);
  const first = await post({ answer: ONE_SLIP }, { "Idempotency-Key": "one" });
  const report = await first.json();
  expect(report).toMatchObject({
    status: "graded",
    correct: false,
    feedback: { witness: "011", shouldAccept: false },
  });
  const retry = await post({ answer: ONE_SLIP }, { "Idempotency-Key": "one" });
  expect([first.status(), retry.status(), await retry.json()]).toEqual([201, 200, report]);
  expect(await (await get(`/submissions/${report.id}`)).json()).toMatchObject(report);
  await expectProblem(await get(`/courses/${courseId}/gradebook`), 403);
});

test("what cannot be read is refused with its cause, and costs no attempt", async ({ request }) => {
  const { post } = await asStudent(request, { assignment: { maxAttempts: 1 } });
  for (const body of [
    '{"answer":',
    "[]",
    "{}",
    "",
    '{"answer":null}',
    '{"answer":{"regex":"\\u0000"}}',
  ]) {
    const { problems } = await expectProblem(await post(Buffer.from(body)), 422);
    expect(problems[0].message, body).toBeTruthy();
  }
  expect((await expectProblem(await post({ answer: "x".repeat(2 ** 20) }), 413)).detail).toContain(
    "1 MB",
  );
  await expectProblem(await post({ answer: RIGHT }, { authorization: "Bearer wrong" }), 401);
  expect((await post({ answer: RIGHT })).status()).toBe(201);
});

test("the cookie does not write for another site", async ({ page, site }) => {
  const { student, itemId } = await newCourse();
  await signIn(page, student);
  const from = (origin) =>
    page.request.post(`/api/v1/items/${itemId}/submissions`, {
      data: { answer: RIGHT },
      headers: { origin },
    });
  await expectProblem(await from("https://other.example"), 403);
  expect((await from(site.url)).status()).toBe(201);
});

test("replies have the shapes that the OpenAPI document promises", async ({ request }) => {
  const { get, post, courseId, itemId, instructor } = await asStudent(request);
  const submitted = await post({ answer: ONE_SLIP });
  const replies = {
    Health: await request.get("/api/health"),
    OpenApi: await request.get("/api/v1/openapi.json"),
    ProblemDetails: await post({ answer: {} }),
    Courses: await get("/courses"),
    Assignments: await get(`/courses/${courseId}/assignments`),
    Item: await get(`/items/${itemId}`),
    Submission: submitted,
    RosterPlan: await request.post(`/api/v1/courses/${courseId}/roster?preview=true`, {
      data: "Name,Email\nSample Person,person@example.edu\n",
      headers: { authorization: `Bearer ${await issueTokenForEmail(instructor.email)}` },
    }),
  };
  for (const [name, reply] of Object.entries(replies)) {
    expect(SCHEMAS[name].safeParse(await reply.json()).error, name).toBeUndefined();
  }
});
