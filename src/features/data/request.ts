/* The registry imports this file statically, so that a download starts before the reader has come. */
import type { MatrixElement } from '../feature.js';

/** A download of an element's `src`. */
export interface FileRequest {
  readonly src: string;
  readonly controller: AbortController;
  readonly response: Promise<Response>;
}

const early = /* @__PURE__ */ new WeakMap<MatrixElement, FileRequest>();

async function send(src: string, base: string, init: RequestInit): Promise<Response> {
  // The element may be in another document than the script.
  const url = new URL(src, base);
  return fetch(url.href, init).catch((error) => {
    if (url.protocol !== 'file:') throw error;
    throw new TypeError('A page opened from file:// cannot load files. Serve it over HTTP.');
  });
}

/** Starts a download, or takes over the one that `requestEarly` has started. */
export function request(element: MatrixElement, src: string, cache?: RequestCache): FileRequest {
  const started = early.get(element);
  early.delete(element);
  if (started?.src === src) return started;
  started?.controller.abort();
  const controller = new AbortController();
  const response = send(src, element.baseURI, { signal: controller.signal, cache });
  // Whoever takes the request over reports its failure.
  response.catch(() => {});
  return { src, controller, response };
}

export function requestEarly(element: MatrixElement): void {
  if (element.src && !element.source) early.set(element, request(element, element.src));
}
