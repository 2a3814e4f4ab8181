const TYPING_PAUSE_MS = 200;
const [markup, data, result, outcome] = ['markup', 'data', 'result', 'outcome'].map((id) =>
  document.getElementById(id),
);
const problems = new Set();
/** Each run has a frame of its own, so that no timer or listener outlives its code. */
let latest;
let timer;

function run() {
  clearTimeout(timer);
  problems.clear();
  if (latest?.className === 'waiting') latest.remove();
  latest = document.createElement('iframe');
  latest.setAttribute('sandbox', 'allow-scripts');
  Object.assign(latest, { title: 'Result', className: 'waiting', src: 'playground/result.html' });
  latest.addEventListener(
    'load',
    ({ target }) =>
      target.contentWindow.postMessage({ markup: markup.value, data: data.value }, '*'),
    { once: true },
  );
  result.append(latest);
}

addEventListener('message', ({ source, data: { type, text } }) => {
  if (source !== latest.contentWindow) return;
  if (type === 'drawn') {
    while (result.firstChild !== latest) result.firstChild.remove();
    latest.className = '';
  } else {
    problems.add(text);
  }
  // Code that does not run leaves the last result in sight.
  result.classList.toggle('stale', latest.className === 'waiting');
  outcome.classList.toggle('problem', problems.size > 0);
  outcome.textContent = [...problems].join('\n') || 'No errors.';
});

const buttons = globalThis.playgroundExamples.map((example) => {
  const button = document.createElement('button');
  Object.assign(button, { type: 'button', className: 'quiet', textContent: example.name });
  button.addEventListener('click', () => {
    for (const other of buttons) other.setAttribute('aria-pressed', other === button);
    current = example;
    markup.value = example.markup;
    data.value = example.data;
    run();
  });
  return button;
});
/** The example on show. It takes the edits, so that looking at another loses nothing. */
let current;

for (const editor of [markup, data]) {
  editor.addEventListener('input', () => {
    current[editor.id] = editor.value;
    clearTimeout(timer);
    timer = setTimeout(run, TYPING_PAUSE_MS);
  });
}

document.getElementById('examples').append(...buttons);
buttons[0].click();
