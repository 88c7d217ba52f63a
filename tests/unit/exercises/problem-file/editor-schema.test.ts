import { format } from "prettier";
import { expect, it } from "vitest";
import { editorSchema } from "@/lib/exercises/problem-file/editor-schema";

it("is current; `npx vitest run --project unit editor-schema -u` writes it again", async () => {
  const text = await format(JSON.stringify(editorSchema()), { parser: "json", printWidth: 100 });
  await expect(text).toMatchFileSnapshot("../../../../problems/problem.schema.json");
});
