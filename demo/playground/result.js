// Runs one version of the playground's code. The frame's origin is opaque, so it speaks by messages.
// The block keeps these names from clashing with those of that code.
{
  const tell = (message) => parent.postMessage(message, '*');
  let hasThrown = false;

  /** The manual's addresses start at the repository, and this page's at demo/. */
  const withSitePaths = (code) => code.replaceAll(/\bdemo\/(?=data\/|flags\/)/g, '');

  /** A script that `innerHTML` made never runs, so a copy takes its place. */
  const revive = async (inert) => {
    if (/data-matrix(-formats)?\.min\.js$/.test(inert.src)) return;
    const script = document.createElement('script');
    for (const { name, value } of inert.attributes) script.setAttribute(name, value);
    script.text = inert.text;
    const loaded = new Promise((resolve) => (script.onload = script.onerror = resolve));
    inert.replaceWith(script);
    if (script.src) await loaded;
  };

  const run = async ({ markup, script }) => {
    const main = document.querySelector('main');
    main.innerHTML = withSitePaths(markup);
    // As a global, it can be declared again, as the manual's examples do.
    globalThis.matrix = document.querySelector('data-matrix');
    for (const inert of main.querySelectorAll('script')) await revive(inert);
    if (hasThrown) return;
    // WebKit hides the errors of a <script> in a sandbox, but those of a function can be caught.
    globalThis.compileScript(withSitePaths(script))();
    const matrix = document.querySelector('data-matrix');
    if (!matrix) throw new Error('The markup has no <data-matrix> element.');
    await matrix.updateComplete;
    tell({ type: 'drawn' });
  };

  const onProblem = (type, textOf) => {
    const listener = (event) => {
      event.preventDefault();
      tell({ type: 'problem', text: textOf(event) });
    };
    addEventListener(type, listener, { capture: true });
  };
  onProblem('matrix-error', ({ detail: { error } }) => error?.message ?? String(error));
  onProblem('unhandledrejection', ({ reason }) => String(reason));
  onProblem('error', ({ error, message, target }) => {
    if (target !== window) return `A <${target.localName}> did not load.`;
    hasThrown = true;
    return String(error ?? message).replace(/Failed to execute '\w+' on 'Element': /, '');
  });

  // Any page could frame this one without a sandbox, to run its own code as the site.
  if (globalThis.origin === 'null') {
    addEventListener('message', ({ source, data }) => {
      if (source === parent)
        run(data).catch((error) => tell({ type: 'problem', text: String(error) }));
    });
  } else {
    document.querySelector('main').textContent = 'This page runs code only in a sandboxed frame.';
  }
}
