// Colours the editors. Each stays a plain <textarea>, above a coloured copy of its text.
{
  const { Prism } = globalThis;
  const grammars = {
    markup: { ...Prism.languages.markup, binding: /\[\[.*?\]\]/ },
    script: Prism.languages.javascript,
  };

  /** Builds nodes, not HTML, since the text may be a stranger's. */
  function nodesOf(token) {
    if (typeof token === 'string') return [token];
    if (Array.isArray(token)) return token.flatMap(nodesOf);
    const span = document.createElement('span');
    span.className = `token ${token.type}`;
    for (const node of nodesOf(token.content)) span.append(node);
    return [span];
  }

  for (const [id, grammar] of Object.entries(grammars)) {
    const editor = document.getElementById(id);
    const [box, pre, code] = ['div', 'pre', 'code'].map((tag) => document.createElement(tag));
    box.className = 'coloured';
    pre.ariaHidden = 'true';
    pre.append(code);
    editor.replaceWith(box);
    box.append(pre, editor);

    const follow = () => (code.style.translate = `${-editor.scrollLeft}px ${-editor.scrollTop}px`);
    const paint = () => {
      code.replaceChildren(
        ...nodesOf({ type: 'all', content: Prism.tokenize(editor.value, grammar) }),
      );
      follow();
    };
    editor.addEventListener('input', paint);
    editor.addEventListener('change', paint);
    editor.addEventListener('scroll', follow);
    paint();
  }
}
