// @ts-check
// <fc-brief>: the story, givens and exhibits. Beside the steps on a wide screen; on a phone, a sheet over them.

const phone = matchMedia('(max-width: 60rem)');

/**
 * Puts a table on the clipboard. Spreadsheets take each figure from the HTML's number attributes, whatever their own
 * decimal habit; the plain text follows the browser's.
 *
 * @param {HTMLTableElement} table
 */
function copyTable(table) {
  const [group, point] = document.documentElement.lang === 'vi' ? ['.', ','] : [',', '.'];
  const copy = document.createElement('table');
  const lines = [...table.rows].map((row) => {
    const copiedRow = copy.insertRow();
    const cells = [...row.cells].map((cell) => {
      const words = (cell.firstChild?.textContent ?? '').trim();
      const number = Number(words.replaceAll(group, '').replace(point, '.').replace('−', '-'));
      const copied = copiedRow.insertCell();
      if (cell.matches('td.num') && words && Number.isFinite(number)) {
        copied.setAttribute('x:num', String(number));
        copied.setAttribute('sdval', String(number));
        copied.textContent = number.toLocaleString(navigator.language, {
          useGrouping: false,
          maximumFractionDigits: 12,
        });
      } else {
        copied.setAttribute('style', 'mso-number-format:"\\@"');
        copied.textContent = /^[=+\-@]/.test(words) ? `'${words}` : words;
      }
      return copied.textContent;
    });
    return cells.join('\t');
  });
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData('text/plain', lines.join('\r\n'));
    event.clipboardData?.setData(
      'text/html',
      `<html xmlns:x="urn:schemas-microsoft-com:office:excel">${copy.outerHTML}</html>`,
    );
    event.preventDefault();
  };
  // Unlike the newer clipboard interface, this also works on a campus server without TLS.
  document.addEventListener('copy', fill);
  const done = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return done;
}

class Brief extends HTMLElement {
  /** @type {Element | null} */
  #cameFrom = null;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#clicked(/** @type {Element} */ (event.target)));
    this.addEventListener('keydown', (event) => event.key === 'Escape' && this.#close());
  }

  /** @param {Element} target */
  #clicked(target) {
    const part = target.closest('[data-part]');
    const copy = target.closest('[data-copied]');
    const table = copy?.closest('details')?.querySelector('table');
    if (part && part.getAttribute('aria-expanded') !== 'true' && part.getAttribute('data-part')) {
      this.#open(part);
    } else if (part) {
      this.#close();
    } else if (copy && table && copyTable(table) && copy.textContent !== copy.getAttribute('data-copied')) {
      const label = copy.textContent ?? '';
      copy.textContent = copy.getAttribute('data-copied');
      setTimeout(() => copy.replaceChildren(label), 2500);
    }
  }

  /** @param {Element} button */
  #open(button) {
    const panel = /** @type {HTMLElement} */ (this.querySelector('.panel'));
    const part = /** @type {HTMLElement} */ (this.querySelector(`.${button.getAttribute('data-part')}`));
    if (phone.matches) {
      // The sheet leaves the page's flow, so its place is held and the steps do not jump.
      this.style.minHeight = `${this.offsetHeight}px`;
      this.#cameFrom ??= button;
      this.setAttribute('open', '');
      this.#mark(button);
    }
    panel.scrollTop = part.offsetTop - 12;
    part.focus({ preventScroll: true });
  }

  #close() {
    this.removeAttribute('open');
    this.style.minHeight = '';
    this.#mark(null);
    /** @type {HTMLElement | null} */ (this.#cameFrom)?.focus({ preventScroll: true });
    this.#cameFrom = null;
  }

  /** @param {Element | null} open */
  #mark(open) {
    this.querySelectorAll('[data-part]').forEach((button) => button.removeAttribute('aria-expanded'));
    open?.setAttribute('aria-expanded', 'true');
  }
}

customElements.define('fc-brief', Brief);
