import { createElement } from '../../dom/attributes.js';
import { float } from '../../dom/floating.js';
import { widgetsIn } from '../../input/widgets.js';
import type { CellItem } from '../../model/item.js';
import { textOf } from '../../model/text.js';
import { pickTemplate } from '../../render/appearance.js';
import { Content } from '../../render/content.js';
import type { FeatureHost } from '../feature.js';
import type { Draft } from './cell-states.js';
import { ChoiceList } from './choice-list.js';
import { controlsIn, createControl, showIn, type Control } from './controls.js';
import { MESSAGES } from './messages.js';
import type { Session } from './session.js';

const hasName = (control: Control): boolean =>
  control.matches('[aria-label], [aria-labelledby], [title]') || !!control.labels?.length;

/** Lays the `editor` template, or else a built-in control, over a cell, and gives it the focus. */
export function openEditorBox(
  host: FeatureHost,
  session: Session,
  draft: Draft,
  replacing: boolean,
  choices: readonly unknown[] | undefined,
): void {
  const { view, kind } = session;
  const { scrolling } = host;
  // With a tabindex, a click between its controls does not count as a click away.
  const box = createElement('div', { class: 'dm-editor', part: 'editor', tabindex: -1 });
  const item = { ...(view.item as CellItem), value: draft.value };
  const scope = { item, selected: view.selected, context: view.context, error: undefined };
  const template = pickTemplate(host.grid.appearance.templates.editor, scope);
  const content = new Content(box);
  session.box = box;
  // A date that is typed straight onto its cell is text: Firefox's date field loses the first key.
  const isTypedDate = kind === 'date' && (replacing || !!draft.text);
  if (template) content.showTemplate(template, scope);
  else if (choices) box.append((session.list = new ChoiceList(host, choices, draft)).element);
  else box.append(createControl(isTypedDate ? 'string' : kind, draft.value));

  const controls = controlsIn(box);
  const headers = [view.row.value, view.column.value].map(textOf).join(', ');
  for (const control of controls) {
    if (!session.list) showIn(host, control, draft.text ?? draft.value);
    if (hasName(control)) continue;
    control.setAttribute('aria-label', `${host.messages(MESSAGES).editor}: ${headers}`);
  }

  box.addEventListener('input', ({ target }) => {
    if (session.floating?.isHidden) {
      scrolling.reveal(view.place);
      scrolling.revealInPage(view.element);
    }
    // The rest of the template follows the draft.
    session.control = controls.find((control) => control === target) ?? session.control;
    const now = session.edits[0]?.draft;
    if (!template || !now || now.text !== undefined) return;
    item.value = now.value;
    content.showTemplate(template, scope);
    for (const control of controls) if (control !== target) showIn(host, control, now.value);
  });

  view.element.append(box);
  view.mark('editing', true);
  scrolling.reveal(view.place, { stayInLargeLines: true });
  const visibleArea = (): DOMRect => scrolling.cellBounds();
  session.floating = float(box, { anchor: view.element, placement: 'over', visibleArea });
  (controls[0] ?? widgetsIn(box)[0] ?? box).focus({ preventScroll: true });
}
