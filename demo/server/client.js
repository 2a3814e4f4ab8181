async function post(path, body, signal) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(path, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Error(`${await response.text()} (HTTP ${response.status})`);
  return response.json();
}

const source = DataMatrix.remote({
  load: (request, signal) => post('rectangle', request, signal),
  save: (edit) => post('cell', edit),
  corner: 'Product',
});
document.querySelector('data-matrix').source = source;

// Over HTTP/1.1 a browser opens only six connections to a server, for all its tabs together. So one
// tab holds the stream of changes, and tells the others.
const otherTabs = new BroadcastChannel('changes');
otherTabs.addEventListener('message', source.invalidate);

function announceChange() {
  source.invalidate();
  otherTabs.postMessage('changed');
}

function listen() {
  const changes = new EventSource('changes');
  changes.addEventListener('message', announceChange);
  // Changes may have been missed while the connection was down.
  changes.addEventListener('open', announceChange);
  // The lock is held until this tab closes. Then the next tab gets it.
  return new Promise(() => {});
}

// Locks exist only on HTTPS and on the local machine.
if (navigator.locks) navigator.locks.request('changes', listen);
else listen();
