// Cuts a bundle into parts, each of which is loaded when one of its names is first used. A bundler splits only at
// `import()`, which the synchronous libraries cannot wait for.
import ts from "typescript";

/** The part that is loaded first. It has whatever no other part claims. */
export const CORE = "program";

/** Its code is a function that returns what the part shares. The last argument gives the same of any other part. */
export interface Part {
  readonly name: string;
  readonly code: string;
  /** What the free names of the code stand for, as esbuild's `define` takes it. */
  readonly define: Record<string, string>;
}

interface Section {
  text: string;
  readonly used: Set<string>;
  readonly assigned: Set<string>;
}

function declaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isObjectBindingPattern(node)) return node.elements.flatMap(declaredNames);
  if (ts.isArrayBindingPattern(node)) return node.elements.flatMap(declaredNames);
  const { name } = node as ts.NamedDeclaration;
  return name ? declaredNames(name) : [];
}

function assignedBy(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
}

function noteNames(node: ts.Node, section: Section): void {
  if (ts.isIdentifier(node)) section.used.add(node.text);
  const target = assignedBy(node);
  if (target && ts.isIdentifier(target)) section.assigned.add(target.text);
  // The names of properties, labels and declarations use no variable.
  const { name, propertyName, label }: Partial<Record<"name" | "propertyName" | "label", ts.Node>> =
    Object(node);
  const labels = ts.isShorthandPropertyAssignment(node) ? [] : [name, propertyName, label];
  ts.forEachChild(node, (child) => {
    if (!ts.isIdentifier(child) || !labels.includes(child)) noteNames(child, section);
  });
}

/**
 * The bundle is esbuild's CommonJS, not minified: a comment names the file that the next statements come from, and
 * every name at the top is unique. `partOf` has no answer for other comments. The names `inCore` go there from any file.
 */
export function splitBundle(
  bundle: string,
  partOf: (file: string) => string | undefined,
  inCore: readonly string[],
): Part[] {
  const sections = new Map<string, Section>();
  const owners = new Map<string, string>();
  let current = CORE;
  for (const statement of ts.createSourceFile("bundle.js", bundle, ts.ScriptTarget.Latest).statements) {
    for (const { pos, end } of ts.getLeadingCommentRanges(bundle, statement.pos) ?? [])
      current = partOf(bundle.slice(pos + "// ".length, end)) ?? current;
    const names = declaredNames(statement);
    const part = names.some((name) => inCore.includes(name)) ? CORE : current;
    const section = sections.get(part) ?? { text: "", used: new Set(), assigned: new Set() };
    sections.set(part, section);
    section.text += bundle.slice(statement.pos, statement.end);
    noteNames(statement, section);
    for (const name of names) owners.set(name, part);
  }
  const borrowed = (part: string, { used }: Section): string[] =>
    [...used].filter((name) => (owners.get(name) ?? part) !== part);
  const shared = [...new Set([...sections].flatMap(([part, section]) => borrowed(part, section)))];

  return Array.from(sections, ([part, section]): Part => {
    const own = shared.filter((name) => owners.get(name) === part);
    const changing = own.find((name) => section.assigned.has(name));
    if (changing) throw new Error(`${changing} changes, so the part ${part} cannot share it`);
    const fromCore = borrowed(part, section).filter((name) => owners.get(name) === CORE);
    const fromOthers = borrowed(part, section).filter((name) => owners.get(name) !== CORE);
    // Each stand-in gives way to the part itself at its first use.
    const standIns = Array.from(
      new Set(fromOthers.map((name) => owners.get(name))),
      (other) =>
        `let $$${other} = new Proxy({}, { get: (_, name) => ($$${other} = $$load("${other}"))[name] });`,
    );
    const imports = part === CORE ? "" : `const { ${fromCore} } = $$load("${CORE}");`;
    const body = `"use strict"; ${imports} ${standIns.join(" ")} ${section.text}\nreturn { ${own} };`;
    return {
      name: part,
      code: `(function (module, require, __filename, __dirname, $$load) { ${body} })`,
      define: Object.fromEntries(fromOthers.map((name) => [name, `$$${owners.get(name)}.${name}`])),
    };
  });
}
