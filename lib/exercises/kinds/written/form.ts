import * as z from "zod";
import type { Form } from "../../contract";
import { isBlank } from "../../worksheet/cells";
import { answerDefects, reasonViewSchema } from "../../word-questions/view";
import { counted } from "../../../text/wording";

export const LONGEST_TEXT = 20_000;

const viewSchema = reasonViewSchema.extend({
  rubric: z.array(z.object({ title: z.string(), points: z.number() })),
});
const answerSchema = z.object({ text: z.string() });

export type WrittenView = z.infer<typeof viewSchema>;
export type WrittenAnswer = z.infer<typeof answerSchema>;

export const writtenForm: Form<WrittenView, WrittenAnswer> = {
  viewSchema,
  answerSchema,
  blank: () => ({ text: "" }),
  validate(_, { text }) {
    if (text.length <= LONGEST_TEXT) return answerDefects({ fits: true, begun: !isBlank(text) });
    const message = `The answer has ${counted(text.length, "character")}, and may have ${LONGEST_TEXT.toLocaleString("en-US")}.`;
    return [{ code: "too-long", cell: "text", message }];
  },
};
