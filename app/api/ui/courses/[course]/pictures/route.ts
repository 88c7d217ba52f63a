import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { streamPicture } from "@/app/_http/request-body";
import { addTextPictures } from "@/lib/server/courses/pictures/text-pictures";

export const POST = route<{ course: string }>(async (request, { course }) =>
  addTextPictures(await authenticate(request), course, streamPicture(request)),
);
