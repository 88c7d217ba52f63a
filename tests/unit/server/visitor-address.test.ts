import { expect, test } from "vitest";
import { visitorAddress } from "@/lib/server/runtime/visitor-address";
import { readEnvironment } from "@/lib/server/settings";

const HTTPS = { STATECRAFT_URL: "https://automata.example.edu" };

test.each([
  ["no proxy", {}, "192.0.2.1", "127.0.0.1"],
  ["one, since the address is https", HTTPS, "192.0.2.1", "192.0.2.1"],
  ["one, and an entry that the visitor wrote", HTTPS, "192.0.2.9, 192.0.2.1", "192.0.2.1"],
  ["one that was passed by", HTTPS, "", "127.0.0.1"],
  ["one that adds the port", HTTPS, "192.0.2.1:50123", "192.0.2.1"],
  ["one that adds the port to IPv6", HTTPS, "[2001:db8::1]:50123", "2001:db8::1"],
  ["two", { STATECRAFT_PROXIES: "2" }, "192.0.2.9, 2001:db8::1, 192.0.2.2", "2001:db8::1"],
  ["none that can be believed", { ...HTTPS, STATECRAFT_PROXIES: "0" }, "192.0.2.1", "127.0.0.1"],
])("the visitor's address with %s", (_proxies, variables, header, address) => {
  expect(visitorAddress(header, "127.0.0.1", readEnvironment(variables).proxies)).toBe(address);
});
