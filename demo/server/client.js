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

const changes = new EventSource('changes');
changes.addEventListener('message', source.invalidate);
// Changes may have been missed while the connection was down.
changes.addEventListener('open', source.invalidate);
