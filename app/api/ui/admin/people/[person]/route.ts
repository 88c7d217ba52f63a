import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { exportPerson } from "@/lib/server/site/privacy/export-person";

export const GET = route<{ person: string }>(async (request, { person }) => {
  const headers = {
    "Content-Type": "application/json",
    "Content-Disposition": 'attachment; filename="personal-data.json"',
  };
  return new Response(await exportPerson(await authenticate(request), person), { headers });
});
