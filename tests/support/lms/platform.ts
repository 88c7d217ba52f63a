import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { launchClaims, LINKING, LTI, TOOL } from "./claims";
import { newKey, signJwt, verifyJwt } from "./jwt";
import { grantToken, serve } from "./services";

const quoted = (value) => String(value).replaceAll("&", "&amp;").replaceAll('"', "&quot;");

function posting(action, fields, target = "_self") {
  const inputs = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${quoted(value)}">`);
  return `<form method="post" action="${action}" target="${target}">${inputs.join("")}</form>
    <script>document.forms[0].submit()</script>`;
}

const FRAME = `<iframe name="tool" title="Tool" width="700" height="420"`;

const ROUTES = {
  "/jwks": (lms) => ({ json: { keys: [{ kty: "EC", kid: "other" }, lms.key.jwk] } }),
  "/token": (lms, fields) => grantToken(lms, fields),
  "/configuration": ({ url, isCanvas }) => ({
    json: {
      issuer: url,
      authorization_endpoint: `${url}/auth`,
      token_endpoint: `${url}/token`,
      jwks_uri: `${url}/jwks`,
      registration_endpoint: `${url}/register`,
      authorization_server: isCanvas ? new URL(url).host : undefined,
      "https://purl.imsglobal.org/spec/lti-platform-configuration": {
        product_family_code: isCanvas ? "canvas" : "moodle",
      },
    },
  }),
  "/register"(lms, _fields, { headers }, body) {
    if (headers.authorization !== "Bearer once") return { status: 401 };
    lms.tool = JSON.parse(body);
    const [client, deployment] = [{ client_id: lms.clientId }, { deployment_id: lms.deployment }];
    return { json: { ...client, ...(lms.isCanvas ? deployment : { [TOOL]: deployment }) } };
  },
  "/install": (lms, fields) => ({
    html: `${FRAME} src="${quoted(lms.registrationAt(fields.get("address")))}"></iframe>
      <script>onmessage = ({ data }) => (document.title = data.subject)</script>`,
  }),
  "/open"(lms, fields) {
    const login = lms.loginFields(fields.get("visit"));
    const [frame, target] = fields.has("framed") ? [`${FRAME}></iframe>`, "tool"] : [""];
    return { html: frame + posting(lms.tool.initiate_login_uri, login, target) };
  },
  "/auth": (lms, fields) => ({ html: posting(fields.get("redirect_uri"), lms.authorize(fields)) }),
  async "/links"(lms, fields, request) {
    const claims = verifyJwt(fields.get("JWT"), await lms.toolKeys());
    const said = ["iss", "aud", `${LTI}message_type`, `${LTI}deployment_id`, `${LINKING}data`];
    const right = [lms.clientId, lms.url, "LtiDeepLinkingResponse", lms.deployment, "<opaque>"];
    if (said.some((name, at) => claims?.[name] !== right[at])) return { status: 400 };
    const context = new URL(request.url, lms.url).searchParams.get("context");
    const items = claims[`${LINKING}content_items`];
    for (const item of items) lms.addLink(context, item);
    return { html: `<p>Links added: ${items.length}</p>` };
  },
};

let sharedKey;

/**
 * An LMS on loopback in the manner of "canvas" or "moodle". It calls itself localhost, so that to a
 * browser it is another site than 127.0.0.1. `intercept` may answer any request in its place.
 */
export async function startLms(manner) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const visits = new Map();
  const lms = {
    url: `http://localhost:${server.address().port}`,
    isCanvas: manner === "canvas",
    clientId: randomUUID(),
    deployment: "7",
    key: (sharedKey ??= newKey("first")),
    ...{ people: [], links: [], posts: [], stale: [], requests: [] },
    ...{ tokens: new Map(), assertions: new Set() },
    toolKeys: async () => (await fetch(lms.tool.jwks_uri)).json(),
    stop: () => server.close().closeAllConnections(),

    registrationAt: (address) =>
      `${address}&openid_configuration=${lms.url}/configuration&registration_token=once`,
    addLink(context, item) {
      lms.links.push({ ...item, context, id: lms.links.length + 1, grades: new Map() });
      return lms.links.at(-1);
    },
    /** `{ person, context }` with a `link` to open, or with `several` to ask for links. */
    visit(visit) {
      const hint = `${randomUUID()} &+é`;
      visits.set(hint, visit);
      return hint;
    },
    pageOf: (visit, framed) =>
      `${lms.url}/open?visit=${encodeURIComponent(lms.visit(visit))}${framed ? "&framed" : ""}`,
    loginFields: (hint) => ({
      iss: lms.url,
      ...(lms.isCanvas && { client_id: lms.clientId }),
      login_hint: `${visits.get(hint).person.sub}`,
      lti_message_hint: hint,
      target_link_uri: lms.tool.redirect_uris[0],
    }),
    /** The form that launches, for the query of a login. `alter` may sign it wrongly. */
    authorize(query, alter = (claims) => signJwt(claims, lms.key)) {
      const visit = visits.get(query.get("lti_message_hint"));
      const wanted = {
        ...{ scope: "openid", response_type: "id_token", response_mode: "form_post" },
        ...{ prompt: "none", client_id: lms.clientId, redirect_uri: lms.tool.redirect_uris[0] },
        login_hint: `${visit?.person.sub}`,
      };
      const wrong = Object.keys(wanted).find((name) => query.get(name) !== wanted[name]);
      if (wrong) return { error: `invalid ${wrong}` };
      const claims = launchClaims(lms, visit, query.get("nonce"));
      return { state: query.get("state"), id_token: alter(claims) };
    },
  };

  server.on("request", async (request, response) => {
    const url = new URL(request.url, lms.url);
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const fields = request.method === "POST" ? new URLSearchParams(body) : url.searchParams;
    lms.requests.push(url.pathname);
    const usual = () =>
      url.pathname.startsWith("/services/")
        ? serve(lms, request, url, body)
        : (ROUTES[url.pathname]?.(lms, fields, request, body) ?? { status: 404 });
    const reply = (await lms.intercept?.(url, usual, body)) ?? (await usual());
    const type = reply.html ? "text/html; charset=utf-8" : "application/json";
    response.writeHead(reply.status ?? 200, { "content-type": type, ...reply.headers });
    response.end(reply.html ?? JSON.stringify(reply.json));
  });
  return lms;
}
