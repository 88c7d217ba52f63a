import ts from "typescript";

const PLAIN = ["string", "number", "boolean", "null", "undefined", "void", "never"];

/** Each export of a declaration file by its structure, so that inner names and files may change. */
export function describeLibrary(declarations, valueNames) {
  const options = {
    strict: true,
    types: [],
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
  };
  const program = ts.createProgram([declarations], options);
  const checker = program.getTypeChecker();
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.every((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));

  function fields(entries) {
    const required = entries.filter(({ optional }) => !optional).map(({ name }) => name);
    const properties = Object.fromEntries(entries.map(({ name, schema }) => [name, schema]));
    return { type: "object", properties, required };
  }

  function describeSignature(signature, inner, type) {
    const parameters = signature.parameters.map((symbol, at) => ({
      name: `argument ${at + 1}`,
      optional: checker.isOptionalParameter(symbol.valueDeclaration),
      schema: inner(checker.getTypeOfSymbol(symbol)),
    }));
    return { type, parameters: fields(parameters), returns: inner(signature.getReturnType()) };
  }

  function describe(type, within = []) {
    const inner = (part) => describe(part, [...within, type]);
    const text = checker.typeToString(type);
    if (within.includes(type) || text === "any" || text === "unknown") return {};
    if (PLAIN.includes(text)) return { type: text };
    if (text === "true" || text === "false") return { const: text === "true" };
    if (type.isLiteral()) return { const: type.value };
    if (type.isUnion()) return { anyOf: type.types.map(inner) };
    if (checker.isTupleType(type)) {
      const prefixItems = checker.getTypeArguments(type).map(inner);
      return { type: "array", prefixItems, minItems: type.target.minLength };
    }
    if (checker.isArrayType(type)) {
      const mutable = type.symbol.name === "Array" || undefined;
      return { type: "array", mutable, items: inner(checker.getTypeArguments(type)[0]) };
    }
    const signatures = [
      ...type.getCallSignatures().map((one) => describeSignature(one, inner, "function")),
      ...type.getConstructSignatures().map((one) => describeSignature(one, inner, "class")),
    ];
    if (signatures.length > 0) return signatures.length > 1 ? { anyOf: signatures } : signatures[0];
    if (isBuiltIn(type.symbol)) return { type: text };
    return fields(
      type.getProperties().map((symbol) => ({
        name: symbol.name,
        optional: Boolean(symbol.flags & ts.SymbolFlags.Optional),
        schema: inner(checker.getTypeOfSymbol(symbol)),
      })),
    );
  }

  const library = { values: {}, types: {} };
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations));
  for (const exported of checker.getExportsOfModule(module)) {
    const { name, flags } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (valueNames.includes(name)) library.values[name] = describe(checker.getTypeOfSymbol(symbol));
    else library.types[name] = describe(checker.getDeclaredTypeOfSymbol(symbol));
  }
  return library;
}
