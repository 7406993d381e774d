// Writes dist/types/, the declarations, with two changes that the source cannot express.
import ts from "typescript";

const { factory } = ts;
const hasModifier = (node, ...kinds) => node.modifiers?.some(({ kind }) => kinds.includes(kind)) ?? false;
const { AbstractKeyword, ExportKeyword, PrivateKeyword, ProtectedKeyword, StaticKeyword } = ts.SyntaxKind;

function isAttribute(member) {
  return (
    (ts.isAccessor(member) || (ts.isPropertyDeclaration(member) && ts.isIdentifier(member.name))) &&
    !hasModifier(member, StaticKeyword, PrivateKeyword, ProtectedKeyword, AbstractKeyword)
  );
}

/** An overload without a comment gets that of the one before it, so that every form of a call has one in a hover. */
function shareComments(members, source) {
  const commentOf = (member) => ts.getOriginalNode(member).jsDoc?.at(-1);
  const nameOf = (member) => (ts.isConstructorDeclaration(member) ? "constructor" : member.name?.text);
  let [name, comment] = [];
  for (const member of members) {
    if (nameOf(member) !== name || commentOf(member)) [name, comment] = [nameOf(member), commentOf(member)];
    else if (
      comment &&
      (ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member) || ts.isFunctionDeclaration(member))
    ) {
      const text = source.text.slice(comment.pos + 2, comment.end - 2);
      ts.addSyntheticLeadingComment(member, ts.SyntaxKind.MultiLineCommentTrivia, text, true);
    }
  }
}

function asSignature(member) {
  if (ts.isAccessor(member)) return member;
  const modifiers = member.modifiers?.filter(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
  const signature = factory.createPropertySignature(
    modifiers,
    member.name,
    member.questionToken,
    member.type ?? factory.createLiteralTypeNode(member.initializer),
  );
  return ts.setCommentRange(ts.setOriginalNode(signature, member), ts.getCommentRange(member));
}

/**
 * Moves a class's attributes to an interface of the same name. TypeScript lets a subclass override an accessor only
 * with an accessor and a field only with a field, unless an interface declares it, and games write `visible = false`.
 */
function splitAttributes(node) {
  const attributes = node.members.filter(isAttribute);
  if (attributes.length === 0) return [node];
  const rest = node.members.filter((member) => !isAttribute(member));
  const modifiers = hasModifier(node, ExportKeyword) ? [factory.createModifier(ExportKeyword)] : [];
  return [
    factory.updateClassDeclaration(node, node.modifiers, node.name, node.typeParameters, node.heritageClauses, rest),
    factory.createInterfaceDeclaration(
      modifiers,
      node.name.text,
      node.typeParameters,
      undefined,
      attributes.map(asSignature),
    ),
  ];
}

function transform(file) {
  const source = ts.getOriginalNode(file);
  shareComments(file.statements, source);
  for (const node of file.statements.filter(ts.isClassDeclaration)) shareComments(node.members, source);
  const statements = file.statements.flatMap((node) => (ts.isClassDeclaration(node) ? splitAttributes(node) : [node]));
  return factory.updateSourceFile(file, statements);
}

/** Writes the declarations of every entry. */
export function buildTypes() {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.types.json", {}, host);
  const { diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, undefined, undefined, true, { afterDeclarations: [() => transform] });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
