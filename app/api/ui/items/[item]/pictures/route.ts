import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { streamPicture } from "@/app/_http/request-body";
import { addAnswerPictures } from "@/lib/server/work/exercise/answer-pictures";

export const POST = route<{ item: string }>(async (request, { item }) =>
  addAnswerPictures(await authenticate(request), item, streamPicture(request)),
);
