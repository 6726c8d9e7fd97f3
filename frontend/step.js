// @ts-check
// <fc-step>: reads what is typed into one step, and keeps it until the server has it.

/** @typedef {import('./work.js').WorkPage} WorkPage */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

const TYPING_PAUSE_MILLIS = 1200;

/** Typed text outlives a reload, a lost connection and an ended sign-in. A browser may refuse to keep it. */
const kept = {
  /** @type {(key: string) => {cells: string[], over: string} | null} */
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(key) ?? 'null');
    } catch {
      return null;
    }
  },
  /** @type {(key: string, value: object | null) => boolean} */
  set(key, value) {
    try {
      value ? localStorage.setItem(key, JSON.stringify(value)) : localStorage.removeItem(key);
      return true;
    } catch {
      return false;
    }
  },
};

/** One step. `saved` is the JSON of the cells that the server holds, and `verdicts` has a word for each cell. */
export class StepCard extends HTMLElement {
  static observedAttributes = ['saved', 'verdicts', 'locked'];

  /** Whether the fields hold something newer than the server has. */
  #edited = false;
  #ready = false;
  #pause = 0;

  constructor() {
    super();
    this.addEventListener('input', () => this.#typed());
    this.addEventListener('focusout', () => this.flush());
    this.addEventListener('keydown', (event) => this.#pressed(event));
    this.addEventListener('paste', (event) => this.#pasted(event));
    this.addEventListener('click', (event) => this.#clicked(/** @type {Element} */ (event.target)));
  }

  connectedCallback() {
    queueMicrotask(() => this.#show());
  }

  attributeChangedCallback() {
    queueMicrotask(() => this.#show());
  }

  get #work() {
    return /** @type {WorkPage} */ (this.closest('fc-work'));
  }

  get #fields() {
    return /** @type {Field[]} */ ([...this.querySelectorAll('.answer :is(input, select, textarea)')]);
  }

  get #options() {
    return /** @type {HTMLInputElement[]} */ (
      this.#fields.filter((field) => ['radio', 'checkbox'].includes(field.type))
    );
  }

  get #cells() {
    const chosen = this.#options;
    return (chosen.length ? chosen.filter((option) => option.checked) : this.#fields).map((field) => field.value);
  }

  set #cells(cells) {
    const options = this.#options;
    for (const option of options) {
      option.checked = cells.includes(option.value);
    }
    if (!options.length) {
      this.#fields.forEach((field, i) => {
        field.value = cells[i] ?? '';
      });
    }
  }

  get #saved() {
    return this.getAttribute('saved') ?? '[]';
  }

  get #isSaved() {
    return JSON.stringify(this.#cells) === this.#saved;
  }

  get #key() {
    return `fincase:${this.#work.getAttribute('attempt')}:${this.dataset.step}`;
  }

  /** Whether there is still something to do here. */
  get waiting() {
    return !this.hasAttribute('locked') && (!this.hasAttribute('saved') || this.dataset.state === 'reopened');
  }

  focusField() {
    const field = this.#options.find((option) => option.checked) ?? this.#fields[0];
    field?.focus({ preventScroll: true });
    field?.scrollIntoView({ block: 'center' });
  }

  /** Sends what is saved as it is typed, without waiting for the pause. */
  flush() {
    if (this.#pause) {
      clearTimeout(this.#pause);
      this.#pause = 0;
      this.#work.send('save', this, this.#cells);
    }
  }

  #show() {
    if (!this.isConnected) {
      return;
    }
    const locked = this.hasAttribute('locked');
    if (!this.#ready) {
      this.#ready = true;
      const typed = kept.get(this.#key);
      if (typed?.over === this.#saved && !locked) {
        this.#cells = typed.cells;
        this.#typed();
      }
    }
    // While a save is pending, the reply to an earlier one must not overwrite what has been typed since.
    if ((!this.#edited && !this.#pause) || this.#isSaved) {
      this.#cells = JSON.parse(this.#saved);
      this.#edited = false;
    } else {
      this.#edited = true;
    }
    this.#keep();
    const verdicts = (this.getAttribute('verdicts') ?? '').split(' ');
    this.#fields.forEach((field, i) => {
      field.dataset.verdict = verdicts[i] ?? '';
      const typedInto = field.type === 'text' || field.type === 'textarea';
      field.toggleAttribute(typedInto ? 'readonly' : 'disabled', locked);
    });
  }

  #keep() {
    this.toggleAttribute('edited', this.#edited);
    kept.set(this.#key, this.#edited ? { cells: this.#cells, over: this.#saved } : null);
  }

  #typed() {
    this.#edited = !this.#isSaved;
    this.#keep();
    if (this.hasAttribute('autosave')) {
      // A steady typist is saved at each interval too, not only on stopping.
      this.#pause ||= window.setTimeout(() => this.flush(), this.#work.isEnding ? 1 : TYPING_PAUSE_MILLIS);
    }
  }

  #submit() {
    if (this.hasAttribute('autosave')) {
      this.flush();
      this.#work.moveOn(this);
    } else if (
      this.hasAttribute('locked') ||
      (this.#isSaved && !['reopened', 'unreadable'].includes(this.dataset.state ?? ''))
    ) {
      this.#work.moveOn(this);
    } else {
      this.#work.send('check', this, this.#cells);
    }
  }

  /** @param {KeyboardEvent} event */
  #pressed(event) {
    const fields = this.#fields;
    const field = /** @type {Field} */ (event.target);
    const newLine = field.type === 'textarea' && !event.ctrlKey && !event.metaKey;
    if (event.key !== 'Enter' || event.isComposing || newLine || !fields.includes(field)) {
      return;
    }
    event.preventDefault();
    if (event.repeat) {
      return;
    }
    if (field instanceof HTMLInputElement && field.type === 'radio' && this.#cells.length === 0) {
      return field.click();
    }
    const next = this.#options.length ? undefined : fields[fields.indexOf(field) + 1];
    // A formula over a list may fill the whole row from its first cell, so the server is asked about that one.
    const wholeRow = field === fields[0] && /^=.*([{]|[a-z][.][a-z])/i.test(field.value);
    next && !next.value && !wholeRow ? next.focus() : this.#submit();
  }

  /** @param {ClipboardEvent} event */
  #pasted(event) {
    const fields = this.#fields.filter((field) => field.type === 'text');
    const at = fields.indexOf(/** @type {Field} */ (event.target));
    const cells = (event.clipboardData?.getData('text/plain') ?? '').replace(/[\r\n]+$/, '').split(/\t|\r\n|\r|\n/);
    if (at >= 0 && fields.length > 1 && cells.length > 1 && !this.hasAttribute('locked')) {
      event.preventDefault();
      const start = cells.length === fields.length ? 0 : at;
      const filled = fields.slice(start, start + cells.length);
      filled.forEach((field, i) => {
        field.value = cells[i].trim();
      });
      filled[filled.length - 1].focus();
      this.#typed();
    }
  }

  /** @param {Element} target */
  #clicked(target) {
    const action = target.closest('[data-act]')?.getAttribute('data-act');
    if (action === 'check') {
      this.#submit();
    } else if (action === 'next') {
      this.#work.moveOn(this);
    } else if (action === 'keyboard') {
      for (const field of this.#fields) {
        field.inputMode = field.inputMode === 'decimal' ? 'text' : 'decimal';
      }
      this.focusField();
    } else if (action) {
      this.#work.send(action, this, []);
    }
  }
}

customElements.define('fc-step', StepCard);
