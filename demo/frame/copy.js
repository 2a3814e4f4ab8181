for (const button of document.querySelectorAll('.listing .copy')) {
  const text = button.closest('.listing').querySelector('code, textarea');
  const caption = button.firstChild;
  let timer;
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text.value ?? text.textContent);
      caption.data = 'Copied';
    } catch {
      // Plain HTTP has no clipboard, and a browser may refuse it: the keys still work.
      if (text.select) text.select();
      else getSelection().selectAllChildren(text);
      caption.data = 'Selected';
    }
    clearTimeout(timer);
    timer = setTimeout(() => (caption.data = 'Copy'), 2500);
  });
}
