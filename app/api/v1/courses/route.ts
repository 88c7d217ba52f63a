import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { listCourses } from "@/lib/server/courses/list-courses";

export const GET = route(async (request) => listCourses(await authenticate(request)));
