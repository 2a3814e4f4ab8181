import { transformSync } from 'esbuild';
import ts from 'typescript';

/**
 * Minifies Lit's css`` literals, which a minifier leaves alone as text. One with `${}` in it, or
 * that is no whole style sheet, is kept as written.
 */
export function minifyCssLiterals(source, path) {
  if (!source.includes('css`')) return source;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  // From the end, so that the earlier positions stay true.
  return cssLiterals(file).reduceRight((text, literal) => {
    const { code, warnings } = transformSync(literal.text, { loader: 'css', minify: true });
    if (warnings.length > 0) return text;
    const escaped = code.trim().replace(/\\|`|\$\{/g, '\\$&');
    return `${text.slice(0, literal.getStart(file))}\`${escaped}\`${text.slice(literal.end)}`;
  }, source);
}

function cssLiterals(node, found = []) {
  if (
    ts.isTaggedTemplateExpression(node) &&
    ts.isIdentifier(node.tag) &&
    node.tag.text === 'css' &&
    ts.isNoSubstitutionTemplateLiteral(node.template)
  ) {
    found.push(node.template);
  }
  node.forEachChild((child) => void cssLiterals(child, found));
  return found;
}
