// Many signed-in students, and their requests to a site of our own on loopback.
import { randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { gunzipSync } from "node:zlib";
import { db } from "@/lib/server/base/db";
import { cookieOf } from "./cookie";

/** Each has the cookie that signing in would give, without the cost of a password hash. */
export async function enrolCrowd(courseId, count) {
  const people = Array.from({ length: count }, (_, i) => ({
    id: randomUUID(),
    memberId: randomUUID(),
    name: `Student ${i + 1}`,
  }));
  await db().account.createMany({ data: people.map(({ id, name }) => ({ id, name })) });
  await db().member.createMany({
    data: people.map(({ id, memberId, name }) => ({
      id: memberId,
      accountId: id,
      courseId,
      name,
      role: "student",
    })),
  });
  return Promise.all(
    people.map(async (person) => ({
      ...person,
      cookie: await cookieOf({ id: person.id, sessionVersion: 0 }),
    })),
  );
}

/** The same machine under other names, so that no two answers are the same text. */
export function renamed(answer, suffix) {
  if (!answer.machine) return answer;
  const { alphabet, states, start, accept, transitions } = answer.machine;
  const name = (state) => `q${states.indexOf(state)}_${suffix}`;
  return {
    machine: {
      alphabet,
      states: states.map(name),
      start: start.map(name),
      accept: accept.map(name),
      transitions: transitions.map(([from, symbol, to]) => [name(from), symbol, name(to)]),
    },
  };
}

// It lets go of an idle connection before the site does, or a request could meet one that is closing.
const agent = new Agent({ keepAlive: true, maxFreeSockets: 512, timeout: 30_000 });

/** Not `fetch`, which would take a good share of the processor from the site. Status 0 is no reply. */
export function send(url, student, { method = "GET", body, headers } = {}) {
  return new Promise((resolve) => {
    const noReply = (error) => resolve({ status: 0, headers: {}, text: () => String(error) });
    const options = {
      agent,
      method,
      headers: { cookie: student.cookie, "accept-encoding": "gzip", ...headers },
      timeout: 60_000,
    };
    const call = request(url, options, (reply) => {
      const chunks = [];
      reply.on("data", (chunk) => chunks.push(chunk));
      reply.on("error", noReply);
      reply.on("end", () => {
        const bytes = Buffer.concat(chunks);
        const text = () => String(reply.headers["content-encoding"] ? gunzipSync(bytes) : bytes);
        resolve({ status: reply.statusCode, headers: reply.headers, text });
      });
    });
    call.on("timeout", () => call.destroy(new Error("No reply in a minute")));
    call.on("error", noReply).end(body && JSON.stringify(body));
  });
}

/** The reply, with the verdict's fields if the answer was acknowledged. */
export async function sendAnswer(siteUrl, student, itemId, answer, key = randomUUID()) {
  const reply = await send(`${siteUrl}/api/v1/items/${itemId}/submissions`, student, {
    method: "POST",
    body: { answer },
    headers: { "idempotency-key": key },
  });
  const stored = reply.status === 200 || reply.status === 201;
  return { ...reply, verdict: stored ? JSON.parse(reply.text()) : undefined };
}

/** Those of the submissions that are missing, or do not have exactly one result in force. */
export async function unsettled(ids) {
  const rows = await db().$queryRaw`
    SELECT wanted.id FROM unnest(${ids}::text[]) wanted(id)
    LEFT JOIN "Result" r ON r."submissionId" = wanted.id AND r."inForce"
    GROUP BY wanted.id HAVING count(r.id) <> 1`;
  return rows.map(({ id }) => id);
}
