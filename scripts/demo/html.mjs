const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** `text` as it is written in HTML, between tags or in an attribute. */
export const escapeHtml = (text) => text.replaceAll(/[&<>"]/g, (sign) => ENTITIES[sign]);

/** The way from the page at `path` up to the root of the site, such as `../`. */
export const rootFrom = (path) => '../'.repeat(path.split('/').length - 1);

/** Whether an address names its own scheme or host. */
export const isAbsolute = (address) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** A document with the site's styles, which will be at `path`. `head` and `body` are HTML. */
export const htmlDocument = ({ path, title, head = '', body }) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escapeHtml(title)} · data-matrix</title>
<link rel="stylesheet" href="${rootFrom(path)}site.css" />
${head}
</head>
<body>
${body}
</body>
</html>
`;
