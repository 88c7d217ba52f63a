import { randomUUID } from "node:crypto";
import { columnAddress, ROLES } from "./claims";
import { verifyJwt } from "./jwt";

const CANVAS = "https://canvas.instructure.com/lti/submission";
const SCOPES = { scores: "/score", lineitems: "/lineitem.readonly", members: ".readonly" };

export async function grantToken(lms, form) {
  const claims = verifyJwt(form.get("client_assertion"), await lms.toolKeys());
  const isOwn = claims?.iss === lms.clientId && claims.sub === lms.clientId;
  const audience = lms.audience ?? `${lms.url}/token`;
  if (!isOwn || claims.aud !== audience || !claims.jti || lms.assertions.has(claims.jti)) {
    return { status: 400, json: { error: "invalid_client" } };
  }
  lms.assertions.add(claims.jti);
  const token = randomUUID();
  lms.tokens.set(token, form.get("scope"));
  return { json: { access_token: token, token_type: "Bearer", expires_in: 3600 } };
}

function paged(url, entries, wrap) {
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(page + 1));
  const more = entries.length > page * 50 ? `, <${next.href}>; rel="next"` : "";
  const json = wrap(entries.slice((page - 1) * 50, page * 50));
  return { json, headers: { link: `<${url.href}>; rel="current"${more}` } };
}

const memberOf = (lms, { sub, name, email, login, studentId, role = "student", status }) => ({
  ...{ user_id: sub, name, email, status: status ?? "Active" },
  lis_person_sourcedid: studentId,
  ...(lms.isCanvas ? { roles: ROLES[role] } : { ext_user_username: login }),
  ...(!lms.isCanvas && { roles: [role === "student" ? "Learner" : "Instructor"] }),
});

function takeScore(lms, link, score) {
  const refusal = (status, message) => ({ status, json: { errors: { message } } });
  if (!link) return refusal(404, "No such line item");
  if (link.unpublished) return refusal(422, "This assignment is still unpublished");
  const before = link.grades.get(score.userId);
  const time = Date.parse(score.timestamp);
  const isStale = lms.isCanvas
    ? time < before?.time
    : Math.floor(time / 1000) <= Math.floor(before?.time / 1000);
  if (isStale) {
    lms.stale.push(score);
    return refusal(lms.isCanvas ? 400 : 409, "The timestamp is before that of the last score");
  }
  const counts = ["FullyGraded", ...(lms.isCanvas ? ["PendingManual"] : [])];
  const isNew = score[CANVAS]?.new_submission !== false;
  link.grades.set(score.userId, {
    time,
    // Any other post clears the grade.
    share: counts.includes(score.gradingProgress) ? score.scoreGiven / score.scoreMaximum : null,
    attempts: (before?.attempts ?? 0) + Number(isNew),
    submittedAt: isNew ? (score[CANVAS]?.submitted_at ?? score.timestamp) : before?.submittedAt,
  });
  lms.posts.push({ ...score, link });
  return { json: {} };
}

/** The gradebook and the roster, with the refusals of Canvas or of Moodle. */
export function serve(lms, { headers }, url, body) {
  const [, , context, list, id, ...rest] = url.pathname.split("/");
  const service = id ? rest.at(-1) : list;
  const scope = lms.tokens.get(headers.authorization?.replace("Bearer ", ""));
  if (!scope?.endsWith(SCOPES[service])) return { status: 401, json: { message: "No access" } };
  if (headers["user-agent"] !== "Statecraft") return { status: 403 };
  if (list === "members") {
    const members = lms.people.map((person) => memberOf(lms, person));
    return paged(url, members, (page) => ({ members: page }));
  }
  if (!lms.isCanvas && url.searchParams.get("type_id") !== "7") return { status: 404 };
  const links = lms.links.filter((link) => link.context === context && link.lineItem);
  if (!id) {
    const columns = links.map((link) => ({ ...link.lineItem, id: columnAddress(lms, link) }));
    return paged(url, columns, (page) => page);
  }
  if (headers["content-type"] !== "application/vnd.ims.lis.v1.score+json") return { status: 415 };
  return takeScore(
    lms,
    links.find((link) => String(link.id) === id),
    JSON.parse(body),
  );
}
