export function isTemplate(node: Node | null): node is HTMLTemplateElement {
  return (node as Element | null)?.localName === 'template';
}

/** HTML puts a template's children in its content; React and Vue append them to the element. */
export function childrenOf(node: Node): Node[] {
  // In SVG a <template> has no content.
  return [...((isTemplate(node) && node.content?.childNodes) || []), ...node.childNodes];
}

/** Elements and runs of text, without the comments and splits that frameworks leave. */
export function contentOf(node: Node): (Element | string)[] {
  const content: (Element | string)[] = [];
  for (const child of childrenOf(node)) {
    if (child.nodeType === Node.ELEMENT_NODE) content.push(child as Element);
    else if (child.nodeType === Node.TEXT_NODE) {
      const before = typeof content.at(-1) === 'string' ? (content.pop() as string) : '';
      content.push(before + child.nodeValue);
    }
  }
  return content;
}

/** Drops the indentation around a template's content, which would cost nodes in every item. */
export function trimmed(content: (Element | string)[]): (Element | string)[] {
  return content
    .map((piece, index) => {
      if (typeof piece !== 'string') return piece;
      const text = index === 0 ? piece.replace(/^[ \t\r\n]+/, '') : piece;
      return index === content.length - 1 ? text.replace(/[ \t\r\n]+$/, '') : text;
    })
    .filter(Boolean);
}
