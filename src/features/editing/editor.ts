import type { CellItem } from '../../model/item.js';
import { Content } from '../../render/content.js';
import { pickTemplate } from '../../render/painter.js';
import type { FeatureHost } from '../feature.js';
import { widgetsIn } from '../widgets.js';
import { controlsIn, createControl, showIn } from './controls.js';
import type { Entering } from './entering.js';
import type { Draft } from './ledger.js';
import { MESSAGES } from './messages.js';

/** Lays the `editor` template, or else a built-in control, over a cell, and gives it the focus. */
export function openEditor(host: FeatureHost, entering: Entering, draft: Draft): void {
  const { view, kind } = entering;
  const box = (entering.box = document.createElement('div'));
  box.className = 'dm-editor';
  box.part.add('editor');
  // A click between its controls must not count as a click away.
  box.tabIndex = -1;

  const item = { ...(view.item as CellItem), value: draft.value };
  const scope = { item, selected: view.selected, context: view.context, error: undefined };
  const template = pickTemplate(host.grid.look.templates.editor, scope);
  const content = new Content(box);
  if (template) content.showTemplate(template, scope);
  else {
    box.append(createControl(kind, draft.value));
    box.children[0].ariaLabel = host.messages(MESSAGES).editor;
  }
  const controls = controlsIn(box);
  for (const control of controls) showIn(host, control, draft.text ?? draft.value);

  // The rest of the template follows the draft.
  box.addEventListener('input', ({ target }) => {
    entering.control = controls.find((control) => control === target) ?? entering.control;
    const now = entering.edit?.draft;
    if (!template || !now || now.text !== undefined) return;
    item.value = now.value;
    content.showTemplate(template, scope);
    for (const control of controls) if (control !== target) showIn(host, control, now.value);
  });

  view.element.append(box);
  view.mark('editing', true);
  host.reveal(view.place);
  (controls[0] ?? widgetsIn(box)[0] ?? box).focus({ preventScroll: true });
}
