// Runs code in a sandboxed frame, and shows how that went. The code may be a stranger's, from an
// address, so nothing here evaluates it or trusts the frame's messages.
{
  const DATA_FILE = /^data\/[\w-]+(\.\w+)+$/;
  const MAX_PROBLEMS = 5;
  const result = document.getElementById('result');
  const outcome = document.getElementById('outcome');
  const problems = new Set();
  /** Each run has a frame of its own, so that no timer or listener outlives its code. */
  let latest;

  globalThis.runInSandbox = ({ markup, script }) => {
    problems.clear();
    if (latest?.className === 'waiting') latest.remove();
    latest = document.createElement('iframe');
    // Without `allow-same-origin`, the frame has an origin of its own, and none of the site's storage.
    latest.setAttribute('sandbox', 'allow-scripts allow-forms');
    Object.assign(latest, { title: 'Result', className: 'waiting', src: 'playground/result.html' });
    latest.addEventListener(
      'load',
      ({ target }) => target.contentWindow.postMessage({ markup, script }, '*'),
      { once: true },
    );
    result.append(latest);
  };

  /** To the frame, the site is another origin, whose files a static host does not let it fetch. */
  async function sendDataFile(path, port) {
    const isAllowed = typeof path === 'string' && DATA_FILE.test(path);
    const response = isAllowed && (await fetch(path).catch(() => undefined));
    port?.postMessage(response?.ok ? await response.blob() : null);
  }

  addEventListener('message', ({ source, data, ports }) => {
    if (source !== latest.contentWindow) return;
    if (data?.type === 'file') return sendDataFile(data.path, ports[0]);
    if (data?.type === 'drawn') {
      while (result.firstChild !== latest) result.firstChild.remove();
      latest.className = '';
    } else if (data?.type === 'problem' && problems.size < MAX_PROBLEMS) {
      problems.add(String(data.text));
    }
    // Code that does not run leaves the last result in sight.
    result.classList.toggle('stale', latest.className === 'waiting');
    outcome.classList.toggle('problem', problems.size > 0);
    outcome.textContent = [...problems].join('\n') || 'No errors.';
  });
}
