import { readdirSync, readFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { openApiDocument } from "@/app/api/v1/openapi.json/document";

const document = JSON.parse(JSON.stringify(openApiDocument("https://automata.example.edu")));

test("the document is valid OpenAPI 3.1", async () => {
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});

test("it promises nothing of the editor's own", () => {
  expect(JSON.stringify(document)).not.toContain("unreadText");
});

test("it has every public route and no other", () => {
  const routes = readdirSync("app/api", { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^(v1|health)\/.*route\.ts$/.test(file))
    .flatMap((file) => {
      const path = `/api/${file.replace("/route.ts", "").replaceAll("[", "{").replaceAll("]", "}")}`;
      const methods = readFileSync(`app/api/${file}`, "utf8").matchAll(/export const ([A-Z]+) =/g);
      return [...methods].map(([, method]) => `${method.toLowerCase()} ${path}`);
    });
  const documented = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.keys(operations)
      .filter((key) => key !== "parameters")
      .map((method) => `${method} ${path}`),
  );
  expect(documented.sort()).toEqual(routes.sort());
});
