// @ts-check
// A finding on the source tab leads to its line.
document.addEventListener('click', (event) => {
  const line = Number(
    /** @type {Element} */ (event.target)
      .closest('[data-line]')
      ?.getAttribute('data-line'),
  );
  const source = /** @type {HTMLTextAreaElement | null} */ (document.querySelector('.source textarea'));
  if (line && source) {
    const lines = source.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
    source.focus({ preventScroll: true });
    source.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
    const lineHeight = parseFloat(getComputedStyle(source).lineHeight);
    scrollBy({ top: source.getBoundingClientRect().top + (line - 1) * lineHeight - innerHeight / 3 });
  }
});
