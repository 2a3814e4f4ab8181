import { isElement } from '../dom/window.js';

/** The nearest `lang`, through shadow roots. One that `Intl` cannot read is as good as none. */
export function localeOf(element: Element): string | undefined {
  const lang = element.closest('[lang]')?.getAttribute('lang');
  if (lang == null) {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    return isElement(host) ? localeOf(host) : undefined;
  }
  try {
    return new Intl.Locale(lang.replace(/_/g, '-')).toString();
  } catch {
    return undefined;
  }
}
