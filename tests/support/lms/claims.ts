export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
export const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
const LIS = "http://purl.imsglobal.org/vocab/lis/v2/";

/** As Canvas gives them: a learner may teach elsewhere, and a TA is an Instructor too. */
export const ROLES = {
  student: [`${LIS}institution/person#Instructor`, `${LIS}membership#Learner`],
  ta: [`${LIS}membership#Instructor`, `${LIS}membership/Instructor#TeachingAssistant`],
  instructor: [`${LIS}membership#Instructor`],
  observer: [`${LIS}membership#Mentor`],
  administrator: [`${LIS}institution/person#Administrator`, `${LIS}system/person#SysAdmin`],
};

export function columnAddress(lms, { context, id }) {
  const path = `${lms.url}/services/${context}/lineitems/${id}`;
  return lms.isCanvas ? path : `${path}/lineitem?type_id=7`;
}

function messageClaims(lms, { link, picking }) {
  if (!picking) {
    const resourceLink = { id: String(link?.id ?? "navigation") };
    return {
      [`${LTI}message_type`]: "LtiResourceLinkRequest",
      [`${LTI}resource_link`]: resourceLink,
    };
  }
  return {
    [`${LTI}message_type`]: "LtiDeepLinkingRequest",
    [`${LINKING}deep_linking_settings`]: {
      deep_link_return_url: `${lms.url}/links?context=${picking.context}`,
      accept_types: ["ltiResourceLink"],
      accept_multiple: picking.several,
      data: "<opaque>",
    },
  };
}

/** What the LMS says when `person` opens a link of a course, or asks for links. */
export function launchClaims(lms, { person, context, link, several }, nonce) {
  const { sub, name, email, login, studentId, role = "student" } = person;
  const now = Math.floor(Date.now() / 1000);
  const services = `${lms.url}/services/${context}`;
  const query = lms.isCanvas ? "" : "?type_id=7";
  const picking = several === undefined ? undefined : { context, several };
  const canvas = { user_username: login ?? "$User.username", canvas_user_id: person.lmsId };
  return {
    ...{ iss: lms.url, iat: now, exp: now + 300, nonce, sub, name, email },
    ...(lms.isCanvas ? { aud: [lms.clientId], azp: lms.clientId } : { aud: lms.clientId }),
    ...messageClaims(lms, { link, picking }),
    [`${LTI}version`]: "1.3.0",
    [`${LTI}deployment_id`]: lms.deployment,
    [`${LTI}target_link_uri`]: lms.tool.redirect_uris[0],
    [`${LTI}roles`]: ROLES[role],
    [`${LTI}context`]: { id: context, title: `Automata ${context}` },
    [`${LTI}lis`]: { person_sourcedid: studentId ?? (lms.isCanvas ? null : "") },
    [`${LTI}custom`]: { ...(lms.isCanvas && canvas), ...link?.custom },
    [`${LTI}ext`]: lms.isCanvas ? undefined : { user_username: login },
    [GRADES]: {
      lineitems: `${services}/lineitems${query}`,
      lineitem: link?.lineItem && columnAddress(lms, link),
    },
    [MEMBERS]: { context_memberships_url: `${services}/members` },
  };
}
