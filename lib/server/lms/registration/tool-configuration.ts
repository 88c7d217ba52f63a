import { ltiKeysRoute, ltiLaunchRoute, ltiLoginRoute } from "../../../text/addresses";
import { settings } from "../../base/settings";
import { CLAIM, DEEP_LINKING, RESOURCE_LINK, SCOPE } from "../platform/names";

const TITLE = "Statecraft";
const DESCRIPTION = "Exercises and instant feedback on automata";

/** The LMS fills these in at each launch. They match a person to a roster that came from a file. */
const CUSTOM = { user_username: "$User.username" };
const CANVAS_CUSTOM = { ...CUSTOM, canvas_user_id: "$Canvas.user.id" };

/** The last two take several assignments at once. */
const CANVAS_PICKERS = [
  "assignment_selection",
  "link_selection",
  "course_assignments_menu",
  "module_menu_modal",
];

export interface ToolAddresses {
  readonly login: string;
  readonly launch: string;
  readonly keys: string;
}

export function toolAddresses(): ToolAddresses {
  const { url } = settings();
  return {
    login: url + ltiLoginRoute(),
    launch: url + ltiLaunchRoute(),
    keys: url + ltiKeysRoute(),
  };
}

/** For "Paste JSON" of a Canvas developer key. */
export function canvasConfiguration(): object {
  const { login, launch, keys } = toolAddresses();
  const placements = [
    { placement: "course_navigation", message_type: RESOURCE_LINK, windowTarget: "_blank" },
    ...CANVAS_PICKERS.map((placement) => ({ placement, message_type: DEEP_LINKING })),
  ];
  return {
    title: TITLE,
    description: DESCRIPTION,
    oidc_initiation_url: login,
    target_link_uri: launch,
    public_jwk_url: keys,
    scopes: Object.values(SCOPE),
    custom_fields: CANVAS_CUSTOM,
    extensions: [
      {
        platform: "canvas.instructure.com",
        domain: new URL(launch).host,
        privacy_level: "public",
        settings: {
          text: TITLE,
          placements: placements.map((one) => ({ ...one, target_link_uri: launch })),
        },
      },
    ],
  };
}

/** The body of a dynamic registration. */
export function registrationRequest(isCanvas: boolean): object {
  const { login, launch, keys } = toolAddresses();
  const message = (type: string, placements: readonly string[]): object => ({
    ...{ type, label: TITLE, target_link_uri: launch },
    ...(isCanvas && { placements }),
  });
  return {
    application_type: "web",
    client_name: TITLE,
    response_types: ["id_token"],
    grant_types: ["client_credentials", "implicit"],
    token_endpoint_auth_method: "private_key_jwt",
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    scope: Object.values(SCOPE).join(" "),
    [CLAIM.tool]: {
      domain: new URL(launch).host,
      description: DESCRIPTION,
      target_link_uri: launch,
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      custom_parameters: isCanvas ? CANVAS_CUSTOM : CUSTOM,
      messages: [
        message(RESOURCE_LINK, ["course_navigation"]),
        message(DEEP_LINKING, CANVAS_PICKERS),
      ],
      ...(isCanvas && { "https://canvas.instructure.com/lti/privacy_level": "public" }),
    },
  };
}
