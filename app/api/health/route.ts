import { route } from "@/app/_http/json-route";
import { checkHealth } from "@/lib/server/site/health";

export const GET = route(async () => {
  await checkHealth();
  return { status: "ok" };
});
