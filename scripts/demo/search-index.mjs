/** What the search looks through, as JSON: sections, rows of reference tables, and demos. */
export const searchIndex = (manual, demos) =>
  JSON.stringify([
    ...manual.flatMap(({ path, title: page, entries }) =>
      entries.map(({ kind, id, title, section, text }) => ({
        kind,
        address: kind === 'page' ? path : `${path}#${id}`,
        title,
        place: kind === 'page' ? 'Manual' : [page, section].filter(Boolean).join(' › '),
        text: text.trim().replaceAll(/\s+/g, ' '),
      })),
    ),
    ...demos.map(({ path, title, text }) => ({
      kind: 'demo',
      address: path,
      title,
      place: 'Demos',
      text,
    })),
  ]);
