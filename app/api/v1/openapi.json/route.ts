import { route } from "@/app/_http/json-route";
import { settings } from "@/lib/server/base/settings";
import { openApiDocument } from "./document";

export const GET = route(() => Promise.resolve(openApiDocument(settings().url)));
