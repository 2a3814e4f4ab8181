// What the manual's examples need, and a sandboxed frame does not have.
{
  // `persist` works, and forgets everything at the next run.
  const items = new Map();
  Object.defineProperty(globalThis, 'localStorage', {
    value: {
      getItem: (key) => items.get(String(key)) ?? null,
      setItem: (key, value) => void items.set(String(key), String(value)),
      removeItem: (key) => void items.delete(String(key)),
      clear: () => items.clear(),
    },
  });

  // The frame may not fetch the site's files, so it asks the playground for those of data/.
  const site = document.baseURI;
  const { fetch } = globalThis;
  globalThis.fetch = async (input, options) => {
    const { href } = new URL(input.url ?? input, site);
    if (!href.startsWith(site)) return fetch(input, options);
    const { port1, port2 } = new MessageChannel();
    parent.postMessage({ type: 'file', path: href.slice(site.length) }, '*', [port2]);
    const { data: blob } = await new Promise((resolve) => (port1.onmessage = resolve));
    return new Response(blob, { status: blob ? 200 : 404 });
  };
}
