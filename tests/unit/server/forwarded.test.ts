import { expect, test } from "vitest";
import { settleForwarded } from "@/lib/server/site/runtime/forwarded";
import { readEnvironment } from "@/lib/server/base/environment";

const HTTPS = { STATECRAFT_URL: "https://automata.example.edu" };

function settled(headers, variables) {
  settleForwarded(headers, "127.0.0.1", readEnvironment(variables));
  return headers;
}

test.each([
  ["no proxy", {}, "192.0.2.1", "127.0.0.1"],
  ["one, since the address is https", HTTPS, "192.0.2.1", "192.0.2.1"],
  ["one, and an entry that the visitor wrote", HTTPS, "192.0.2.9, 192.0.2.1", "192.0.2.1"],
  ["one that was passed by", HTTPS, undefined, "127.0.0.1"],
  ["one that adds the port", HTTPS, "192.0.2.1:50123", "192.0.2.1"],
  ["one that adds the port to IPv6", HTTPS, "[2001:db8::1]:50123", "2001:db8::1"],
  ["two", { STATECRAFT_PROXIES: "2" }, "192.0.2.9, 2001:db8::1, 192.0.2.2", "2001:db8::1"],
  ["none that can be believed", { ...HTTPS, STATECRAFT_PROXIES: "0" }, "192.0.2.1", "127.0.0.1"],
])("the visitor's address with %s", (_proxies, variables, header, address) => {
  expect(settled({ "x-forwarded-for": header }, variables)["x-forwarded-for"]).toBe(address);
});

test("the public origin passes for the site's own whatever Host has become, and no other does", () => {
  const hostFor = (origin) =>
    settled({ host: "127.0.0.1:3000", origin, "x-forwarded-host": "other.example" }, HTTPS)[
      "x-forwarded-host"
    ];
  expect(hostFor(HTTPS.STATECRAFT_URL)).toBe("automata.example.edu");
  expect(hostFor("https://other.example")).toBe("127.0.0.1:3000");
});
