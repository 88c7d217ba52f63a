import * as z from "zod";
import type { Form } from "../../contract";
import { PICTURE_LIMITS } from "../../../formats/pictures/picture-types";
import { isBlank } from "../../worksheet/cells";
import { answerDefects, reasonViewSchema } from "../../word-questions/view";
import { counted } from "../../../text/wording";

export const LONGEST_TEXT = 20_000;

const viewSchema = reasonViewSchema.extend({
  rubric: z.array(z.object({ title: z.string(), points: z.number() })),
});
const pageSchema = z.object({
  id: z.string().regex(/^[a-z0-9]{1,40}$/),
  width: z.int().positive(),
  height: z.int().positive(),
  turns: z.int().min(0).max(3),
});
const answerSchema = z.object({ text: z.string(), pages: z.array(pageSchema).optional() });

export type WrittenView = z.infer<typeof viewSchema>;
export type WrittenAnswer = z.infer<typeof answerSchema>;

export const writtenForm: Form<WrittenView, WrittenAnswer> = {
  viewSchema,
  answerSchema,
  blank: () => ({ text: "" }),
  validate(_, { text, pages = [] }) {
    if (pages.length > PICTURE_LIMITS.pages) {
      const message = `The answer has ${pages.length} pages, and may have ${PICTURE_LIMITS.pages}.`;
      return [{ code: "too-long", cell: "pages", message }];
    }
    const begun = !isBlank(text) || pages.length > 0;
    if (text.length <= LONGEST_TEXT) return answerDefects({ fits: true, begun });
    const message = `The answer has ${counted(text.length, "character")}, and may have ${LONGEST_TEXT.toLocaleString("en-US")}.`;
    return [{ code: "too-long", cell: "text", message }];
  },
};
