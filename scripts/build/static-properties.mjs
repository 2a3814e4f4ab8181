import ts from 'typescript';

const IMPORT = /^import \{ property \} from 'lit\/decorators\/property\.js';\n/m;

/** The call in `@property(…)`, if the member has that decorator. */
const decoratorOf = (member) =>
  ts.canHaveDecorators(member)
    ? ts.getDecorators(member)?.find(({ expression }) => expression.expression?.text === 'property')
    : undefined;

/**
 * Turns `@property` decorators into Lit's `static properties`, with the defaults in a constructor.
 * They mean the same, but a compiled decorator costs a getter, a setter and a call for each.
 */
export function lowerProperties(source, path) {
  if (!IMPORT.test(source)) return source;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const owner = file.statements.find(ts.isClassDeclaration);
  const members = owner.members.filter(decoratorOf);
  const declarations = members.map((member) => {
    const [options] = decoratorOf(member).expression.arguments;
    return `${member.name.text}: ${options?.getText() ?? '{}'}`;
  });
  const defaults = members
    .filter(({ initializer }) => initializer)
    .map(({ name, initializer }) => `this.${name.text} = ${initializer.getText()};`);
  const added = `static properties = { ${declarations} };
    constructor() { super(); ${defaults.join(' ')} }`;

  // A hand-written getter stays. From the end, so that the earlier positions stay true.
  const removed = members.map((member) =>
    ts.isGetAccessor(member) || ts.isSetAccessor(member) ? decoratorOf(member) : member,
  );
  return removed
    .reduceRight(
      (text, node) => text.slice(0, node.getStart()) + text.slice(node.end),
      source.slice(0, owner.end - 1) + added + source.slice(owner.end - 1),
    )
    .replace(IMPORT, '');
}
