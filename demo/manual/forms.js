// A static site has no server to take an example's form, so this shows what would be sent.
{
  const shown = Object.assign(document.createElement('output'), { className: 'submitted' });
  addEventListener('submit', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const data = new FormData(event.target, event.submitter);
    const fields = [...data].map(([name, value]) => `${name}=${value}`);
    shown.value = `The form would send: ${fields.join(', ') || 'nothing'}`;
    event.target.after(shown);
  });
}
