/** The names that the specifications of LTI give to claims and scopes. */
const SPEC = "https://purl.imsglobal.org/spec/";
const CORE = `${SPEC}lti/claim/`;
const LINKING = `${SPEC}lti-dl/claim/`;

export const CLAIM = {
  version: `${CORE}version`,
  messageType: `${CORE}message_type`,
  deployment: `${CORE}deployment_id`,
  target: `${CORE}target_link_uri`,
  roles: `${CORE}roles`,
  context: `${CORE}context`,
  custom: `${CORE}custom`,
  lis: `${CORE}lis`,
  moodle: `${CORE}ext`,
  grades: `${SPEC}lti-ags/claim/endpoint`,
  members: `${SPEC}lti-nrps/claim/namesroleservice`,
  linkingSettings: `${LINKING}deep_linking_settings`,
  linkingItems: `${LINKING}content_items`,
  linkingData: `${LINKING}data`,
  tool: `${SPEC}lti-tool-configuration`,
  platform: `${SPEC}lti-platform-configuration`,
} as const;

export const SCOPE = {
  score: `${SPEC}lti-ags/scope/score`,
  columns: `${SPEC}lti-ags/scope/lineitem.readonly`,
  /** Only asked for when registering: Moodle makes no column from a deep link without it. */
  manageColumns: `${SPEC}lti-ags/scope/lineitem`,
  members: `${SPEC}lti-nrps/scope/contextmembership.readonly`,
} as const;

export const VERSION = "1.3.0";
export const RESOURCE_LINK = "LtiResourceLinkRequest";
export const DEEP_LINKING = "LtiDeepLinkingRequest";
