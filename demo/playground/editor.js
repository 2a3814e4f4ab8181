// The playground's editors, its examples, and the address that holds their code.
const TYPING_PAUSE_MS = 250;
const NOTICE_MS = 2500;
const editors = ['markup', 'script'].map((id) => document.getElementById(id));
const examples = document.getElementById('examples');
const share = document.getElementById('share');
/** The example on show. It takes the edits, so that looking at another loses nothing. */
let current;
let timer;

/** The code is after the `#`, which a browser never sends to the server. */
function writeAddress() {
  const { markup, script } = current;
  history.replaceState(null, '', `#${new URLSearchParams({ markup, script })}`);
}

function codeInAddress() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  if (!parameters.has('markup')) return undefined;
  return { markup: parameters.get('markup'), script: parameters.get('script') ?? '' };
}

function show(example) {
  clearTimeout(timer);
  current = example;
  for (const button of examples.children) {
    button.setAttribute('aria-pressed', button === example.button);
  }
  for (const editor of editors) {
    editor.value = example[editor.id];
    editor.dispatchEvent(new Event('change'));
  }
  globalThis.runInSandbox(example);
}

function addButton(example) {
  const button = document.createElement('button');
  Object.assign(button, { type: 'button', className: 'quiet', textContent: example.name });
  button.addEventListener('click', () => {
    show(example);
    writeAddress();
  });
  example.button = button;
  examples.append(button);
}

const linked = { name: 'From the link' };

/** Shows the code in the address, and tells whether there was any. */
function showLinked() {
  const code = codeInAddress();
  if (!code) return false;
  if (!linked.button) addButton(linked);
  show(Object.assign(linked, code));
  return true;
}

for (const editor of editors) {
  editor.addEventListener('input', () => {
    current[editor.id] = editor.value;
    clearTimeout(timer);
    timer = setTimeout(() => {
      globalThis.runInSandbox(current);
      writeAddress();
    }, TYPING_PAUSE_MS);
  });
}

const shareCaption = share.textContent;
share.addEventListener('click', async () => {
  writeAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = 'Copied';
  } catch {
    // Plain HTTP has no clipboard, and a browser may refuse it.
    share.textContent = 'Copy it from the address bar';
  }
  setTimeout(() => (share.textContent = shareCaption), NOTICE_MS);
});

globalThis.playgroundExamples.forEach(addButton);
addEventListener('hashchange', showLinked);
if (!showLinked()) show(globalThis.playgroundExamples[0]);
