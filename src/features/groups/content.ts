import type { MatrixItem } from '../../model/item.js';
import { textOf } from '../../model/text.js';
import type { Scope } from '../../template/contract.js';
import { pickTemplate, type Appearance } from '../../render/appearance.js';
import type { Content } from '../../render/content.js';

/** Fills a group's header, on screen or on paper. What fails is reported, and shown as text. */
export function fillGroup(
  content: Content,
  scope: Scope,
  { templates, renderers }: Appearance,
  report: (error: unknown) => void,
): void {
  const item = scope.item as MatrixItem;
  try {
    const rendered = renderers?.[item.kind]?.(item as never);
    const template = rendered === undefined && pickTemplate(templates[item.kind], scope);
    if (template) content.showTemplate(template, scope);
    else if (rendered === undefined) content.showText(textOf(item.value));
    else content.showRendered(rendered);
  } catch (error) {
    content.showText(textOf(item.value));
    report(error);
  }
}
