import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import axe from 'axe-core';
import { launchBrowser } from '../../scripts/browser.mjs';
import { buildSite } from '../../scripts/demo/site.mjs';
import { serve } from '../../scripts/serve.mjs';

const SUB_PATH = 'some/where/';

/** Builds the site and serves it under a sub-path, for the tests of one file. */
export async function startSite() {
  const base = mkdtempSync(join(tmpdir(), 'data-matrix-site-'));
  const folder = join(base, SUB_PATH);
  const { demos, manual, examples } = await buildSite(folder);
  const browser = await launchBrowser();
  const server = await serve(base, ['some']);
  after(async () => {
    server.close();
    await browser.close();
    rmSync(base, { recursive: true });
  });
  const url = server.url + SUB_PATH;

  /** Runs `use` on a page, then fails if it logged an error or made a bad request. */
  async function open(path, use) {
    const page = await browser.newPage();
    const faults = faultsOf(page, url);
    try {
      await page.setViewport({ width: 1200, height: 800 });
      await setScheme(page, 'light');
      await page.goto(url + path);
      await use(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  }

  /** As `open`, for a page that has a matrix. It waits for the first cells. */
  const visit = (path, use) =>
    open(path, async (page) => {
      await untilDrawn(page);
      await use(page);
    });
  return { browser, folder, demos, manual, examples, url, open, visit };
}

export const setScheme = (page, value) =>
  page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);

function faultsOf(page, siteUrl) {
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('requestfailed', (request) => {
    // Chromium also says this of a download that was read as a stream, or whose page was left.
    if (request.failure()?.errorText !== 'net::ERR_ABORTED')
      faults.push(`Failed: ${request.url()}`);
  });
  page.on('response', (reply) => reply.status() >= 400 && faults.push(`Refused: ${reply.url()}`));
  page.on('request', (request) => {
    const isOwn = [siteUrl, 'blob:', 'data:'].some((start) => request.url().startsWith(start));
    if (!isOwn) faults.push(`Foreign: ${request.url()}`);
  });
  return faults;
}

/** Waits for `read` to give text that matches `pattern`. It may throw while a frame is replaced. */
export async function until(read, pattern) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return assert.match(String(await read()), pattern);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** The frame that holds the matrix, which in the playground is not the page's own. */
export async function matrixFrame(page) {
  const frame = await page.$('#result iframe:not(.waiting)');
  return frame ? frame.contentFrame() : page.mainFrame();
}

/** The texts of the first matrix's items of one kind, with `|` between them. */
export async function cells(page, part = 'cell') {
  return (await matrixFrame(page)).$eval(
    'data-matrix',
    (matrix, part) =>
      [...matrix.shadowRoot.querySelectorAll(`[part~="${part}"]`)]
        .map((item) => item.textContent.trim())
        .join('|'),
    part,
  );
}

/** Runs in a page: whether it has matrices, and each shows cells, as elements or on its canvas. */
export function isDrawn() {
  const matrices = [...globalThis.document.querySelectorAll('data-matrix')];
  const hasCells = ({ shadowRoot }) =>
    shadowRoot?.querySelector('[part~="cell"]:not([part~="loading"], [part~="error"]), canvas');
  return matrices.length > 0 && matrices.every(hasCells);
}

export const untilDrawn = (page) =>
  until(async () => (await matrixFrame(page)).evaluate(isDrawn), /true/);

export async function replaceText(page, selector, text) {
  await page.$eval(selector, (field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.sendCharacter(text);
}

export const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);

/**
 * Axe files every element under each 200 px square that it covers, which never ends for a scroll
 * area of millions of pixels each way. So it is told of only the part near the screen.
 */
function cropHugeBoxes() {
  const { Element, DOMRect } = globalThis;
  const { getClientRects } = Element.prototype;
  const near = (edge) => Math.max(-5000, Math.min(edge, 5000));
  function crop(box) {
    if (Math.max(box.width, box.height) < 20_000) return box;
    const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map(near);
    return new DOMRect(left, top, right - left, bottom - top);
  }
  Element.prototype.getClientRects = function () {
    return [...getClientRects.call(this)].map(crop);
  };
  return () => (Element.prototype.getClientRects = getClientRects);
}

/** What axe finds in the page, and in the playground's result. */
export async function axeFindings(page) {
  const findings = [];
  for (const frame of new Set([page.mainFrame(), await matrixFrame(page)])) {
    await frame.evaluate(`globalThis.axe || (() => {${axe.source}})(); undefined`);
    const context = frame === page.mainFrame() ? 'document' : '"main"';
    const restore = await frame.evaluateHandle(cropHugeBoxes);
    const violations = await frame.evaluate(
      `axe.run(${context}, { iframes: false, preload: false, resultTypes: ['violations'] }).then((result) => result.violations)`,
    );
    await restore.evaluate((undo) => void undo());
    findings.push(
      ...violations.map(({ id, nodes: [node] }) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }
  return findings;
}

/** Runs axe in a wide, light window, and then on a dark phone, after `onPhone`. */
export async function checkBothLooks(page, onPhone) {
  assert.deepEqual(await axeFindings(page), []);
  await setScheme(page, 'dark');
  await page.setViewport({ width: 375, height: 700 });
  await until(() => spillOf(page), /^0$/);
  await onPhone?.(page);
  // A flash that began in the light keeps its colour until it ends.
  await page.$$eval('data-matrix', (matrices) => {
    const animations = matrices.flatMap(({ shadowRoot }) => shadowRoot.getAnimations());
    for (const animation of animations) animation.cancel();
  });
  assert.deepEqual(await axeFindings(page), []);
}

/** By how many px a page is wider than its window. */
export const spillOf = (page) => page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
