import { createPublicKey, generateKeyPairSync, sign, verify } from "node:crypto";

// By hand, so that the site's use of its JWT library is checked against something else.

const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const decode = (part) => JSON.parse(Buffer.from(part, "base64url").toString());

export function newKey(kid) {
  const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return { kid, privateKey, publicKey, jwk: { ...publicKey.export({ format: "jwk" }), kid } };
}

export function signJwt(claims, { kid, privateKey }, { header, signature } = {}) {
  const text = `${encode({ alg: "RS256", kid, ...header })}.${encode(claims)}`;
  const signed = signature?.(text) ?? sign("sha256", Buffer.from(text), privateKey);
  return `${text}.${signed.toString("base64url")}`;
}

/** The claims, or `undefined` unless one of the keys signed them and they are still valid. */
export function verifyJwt(token, { keys }) {
  const [header, payload, signature] = token.split(".");
  const { alg, kid } = decode(header);
  const jwk = keys.find((key) => key.kid === kid);
  if (!jwk || alg !== "RS256") return undefined;
  const key = createPublicKey({ key: jwk, format: "jwk" });
  const text = Buffer.from(`${header}.${payload}`);
  const claims = decode(payload);
  const isValid = verify("sha256", text, key, Buffer.from(signature, "base64url"));
  return isValid && claims.exp > Date.now() / 1000 ? claims : undefined;
}
