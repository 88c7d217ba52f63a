import { route } from "@/app/_http/json-route";
import { publicKeys } from "@/lib/server/lms/platform/tool-keys";

export const GET = route(publicKeys);
