// Runs one version of the playground's code. The frame's origin is opaque, so it speaks by messages.
const tell = (message) => parent.postMessage(message, '*');
const report = (error) => tell({ type: 'problem', text: error?.message ?? String(error) });

function run({ markup, data }) {
  document.querySelector('main').innerHTML = markup;
  const matrix = document.querySelector('data-matrix');
  if (!matrix) throw new Error('The markup has no <data-matrix> element.');
  new Function('matrix', data)(matrix);
  return matrix.updateComplete;
}

addEventListener('message', async ({ source, data }) => {
  if (source !== parent) return;
  try {
    await run(data);
    tell({ type: 'drawn' });
  } catch (error) {
    tell({ type: 'failed', text: String(error) });
  }
});

function onProblem(type, errorOf) {
  const listener = (event) => {
    event.preventDefault();
    report(errorOf(event));
  };
  addEventListener(type, listener, { capture: true });
}
onProblem('matrix-error', (event) => event.detail.error);
onProblem('unhandledrejection', (event) => event.reason);
onProblem('error', (event) => event.message ?? `A <${event.target.localName}> did not load.`);
