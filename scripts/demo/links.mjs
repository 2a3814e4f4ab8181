// The last step of the build: every address in every page must lead somewhere.
import { posix } from 'node:path';
import { isAbsolute } from './html.mjs';

/** A script's text and a template's bindings only look like addresses. */
const markupOf = (page) =>
  page.replaceAll(/(<script\b[^>]*>).*?<\/script|<template\b.*?<\/template/gs, '$1');

function* addressesOf(page) {
  for (const [tag, name] of markupOf(page).matchAll(/<([a-z][\w-]*)\s[^>]*>/g)) {
    for (const [, address] of tag.matchAll(/\s(?:href|src|srcset)="([^"]*)"/g)) {
      yield { address, isLink: name === 'a' };
    }
  }
}

function faultOf({ address, isLink }, path, files) {
  if (isAbsolute(address)) {
    return isLink || address.startsWith('data:') ? undefined : 'is loaded from another host';
  }
  if (address.startsWith('/')) return 'would break under a sub-path';
  const [, file, anchor] = address.match(/^([^?#]*)[^#]*#?(.*)$/s);
  const target = file ? posix.join(posix.dirname(path), decodeURIComponent(file)) : path;
  if (!files.has(target)) return 'leads to no file';
  // The playground's addresses hold code there.
  if (!anchor || anchor.includes('=')) return undefined;
  const hasAnchor = String(files.get(target)).includes(` id="${decodeURIComponent(anchor)}"`);
  return hasAnchor ? undefined : 'leads to no heading';
}

/** Throws unless all addresses work. `files` maps each path of the site to its content. */
export function checkLinks(files) {
  // Only the playground's result has a `<base>`, and the tests run that page.
  const faults = [...files]
    .filter(([path, page]) => path.endsWith('.html') && !String(page).includes('<base '))
    .flatMap(([path, page]) =>
      [...addressesOf(String(page))].flatMap((link) => {
        const fault = faultOf(link, path, files);
        return fault ? `In ${path}, "${link.address}" ${fault}.` : [];
      }),
    );
  if (faults.length > 0) throw new Error([...new Set(faults)].join('\n'));
}
