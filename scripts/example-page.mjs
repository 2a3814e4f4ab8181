// Opens an example of the README or the manual, as a reader would in the root of a clone.
const SCRIPT = '<script src="dist/data-matrix.min.js"></script>';

/** `url` is the root of a server that has dist/ and demo/. Resolves when the matrix has its data. */
export async function showExample(page, url, markup) {
  const body = `<!doctype html><html lang="en-US"><meta charset="utf-8">
    <link rel="icon" href="data:,"><body style="font: 14px system-ui">
    ${markup.includes(SCRIPT) ? '' : SCRIPT}${markup}`;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.url() === url
      ? request.respond({ contentType: 'text/html', body })
      : request.continue(),
  );
  await page.goto(url);
  const matrix = await page.$('data-matrix');
  await page.waitForFunction(
    ({ view, shadowRoot }) => view?.rows.length && !shadowRoot.querySelector('[aria-busy=true]'),
    {},
    matrix,
  );
  await matrix.evaluate((element) => element.updateComplete);
  return matrix;
}
