import { unzipSync } from "fflate";
import { encodeReply } from "next/dist/compiled/react-server-dom-webpack/client.node";
import { computeCacheBustingSearchParam } from "next/dist/shared/lib/router/utils/cache-busting-search-param";
import { builtActions, builtPaths, shapeOf } from "./build";
import { fill } from "./rows";

/** How a server action says that the caller has no right, as against that the form is wrong. */
const NO_RIGHT =
  /signed out|no access to it|^Only (the course's|an administrator)|has to allow you|link is wrong|no longer works/;

function asArgument(value) {
  if (!value?.formFields) return value;
  const form = new FormData();
  for (const [name, field] of Object.entries(value.formFields)) form.append(name, field);
  return form;
}

/** What a browser sends that holds every layout above the page, so that only the page guards. */
function routerState(row, path) {
  const pattern = builtPaths("page").find((built) => shapeOf(built) === shapeOf(row.path));
  const values = path.split("?")[0].split("/");
  const segments = (pattern === "/" ? [""] : pattern.split("/")).map((part, index) =>
    part.startsWith("[") ? [part.slice(1, -1), values[index], "d", null] : part,
  );
  const leaf = ["__PAGE__", {}, null, "refetch"];
  const tree = segments.reduceRight((children, segment) => [segment, { children }], leaf);
  return encodeURIComponent(JSON.stringify(tree));
}

const REQUESTS = {
  page: (row, ids) => ({ path: fill(row.path, ids) }),
  async payload(row, ids) {
    const path = fill(row.path, ids);
    const state = routerState(row, path);
    const hash = await computeCacheBustingSearchParam(undefined, undefined, state, undefined);
    const headers = { rsc: "1", "next-router-state-tree": state };
    return { path: `${path}${path.includes("?") ? "&" : "?"}_rsc=${hash}`, headers };
  },
  route(row, ids) {
    const body = fill(row.body, ids);
    return { path: fill(row.path, ids), body: body?.length ? body : JSON.stringify(body) };
  },
  async action({ file, exported, body }, ids) {
    const { id, page } = builtActions().find((one) => one.file + one.exported === file + exported);
    return {
      path: fill(page.replaceAll("[", "{").replaceAll("]", "}"), {
        ...ids,
        student: ids.member,
        person: ids.account,
      }),
      headers: { "next-action": id },
      body: await encodeReply(fill(body, ids).map(asArgument)),
    };
  },
};

function outcomeOf(type, { status, headers }, text) {
  const toSignIn = `${headers.get("location")} ${text}`.match(/(^|replace;)\/sign-in\?next=/);
  if ([401, 403, 404].includes(status) && type !== "action") return "refused";
  if (type === "payload" && text.includes("NEXT_HTTP_ERROR_FALLBACK;404")) return "refused";
  if (["page", "payload"].includes(type) && toSignIn) return "refused";
  const refusal = type === "action" && /^\w+:\{"refusal":"(.*?)",(.*)/m.exec(text);
  if (refusal) return NO_RIGHT.test(refusal[1]) ? "refused" : refusal[0];
  if (status === 403) return "refused";
  const crashed = /^\w+:E\{"digest":"\d/m.test(text);
  return status < 400 && !crashed ? "allowed" : `${status} ${text.slice(0, 300)}`;
}

function textOf(bytes) {
  if (bytes.toString("latin1", 0, 2) !== "PK") return bytes.toString();
  return Object.entries(unzipSync(bytes))
    .map(([name, file]) => name + textOf(Buffer.from(file)))
    .join();
}

/** Sends a row's request. The outcome is `allowed`, `refused`, or what else came back. */
export async function visit(url, row, ids, extraHeaders) {
  const { path, headers, body } = await REQUESTS[row.type](row, ids);
  const response = await fetch(url + path, {
    method: row.method,
    headers: { origin: url, ...headers, ...extraHeaders },
    body,
    redirect: "manual",
  });
  const text = textOf(Buffer.from(await response.arrayBuffer()));
  return {
    outcome: outcomeOf(row.type, response, text),
    text: `${[...response.headers].join("\n")}\n${text}`,
    headers: response.headers,
  };
}
