// @ts-check
// The student's page in the browser: reads what is typed, keeps it until the server has it, and moves the focus.
// Everything goes to the server as one "act" event of <fc-work>; the answer comes back as attributes and HTML.

const TYPING_PAUSE_MILLIS = 1200;
const SLOW_REPLY_MILLIS = 8000;

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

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
class StepCard extends HTMLElement {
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
    return /** @type {HTMLInputElement[]} */ (this.#fields.filter((field) => ['radio', 'checkbox'].includes(field.type)));
  }

  get #cells() {
    const chosen = this.#options;
    return (chosen.length ? chosen.filter((option) => option.checked) : this.#fields).map((field) => field.value);
  }

  set #cells(cells) {
    const options = this.#options;
    options.forEach((option) => (option.checked = cells.includes(option.value)));
    if (!options.length) {
      this.#fields.forEach((field, i) => (field.value = cells[i] ?? ''));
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
    if (!this.#edited || this.#isSaved) {
      this.#cells = JSON.parse(this.#saved);
      this.#edited = false;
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
    } else if (this.hasAttribute('locked') || (this.#isSaved && !['reopened', 'unreadable'].includes(this.dataset.state ?? ''))) {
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
    // A formula with a list in it may fill the whole row from its first cell.
    const wholeRow = field === fields[0] && /^=.*[{]/.test(field.value);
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
      filled.forEach((field, i) => (field.value = cells[i].trim()));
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
      this.#fields.forEach((field) => (field.inputMode = field.inputMode === 'decimal' ? 'text' : 'decimal'));
      this.focusField();
    } else if (action) {
      this.#work.send(action, this, []);
    }
  }
}

/** The whole exercise. The server sets `reply` to "<number of the act> <next, stay, refused or failed>". */
class WorkPage extends HTMLElement {
  static observedAttributes = ['reply'];

  /** @type {Map<number, {step: StepCard, action: string, slow: number}>} */
  #sent = new Map();
  #count = 0;
  #flushAll = () => this.#steps.forEach((step) => step.flush());

  get #steps() {
    return /** @type {StepCard[]} */ ([...this.querySelectorAll('fc-step')]);
  }

  /** In an exam's last seconds, nothing waits for a pause in the typing. */
  get isEnding() {
    return document.querySelector('fc-countdown[ending]') !== null;
  }

  connectedCallback() {
    document.addEventListener('visibilitychange', this.#flushAll);
    setTimeout(() => {
      const steps = this.#steps;
      if (steps.some((step) => step.hasAttribute('saved')) && !this.contains(document.activeElement)) {
        steps.find((step) => step.waiting)?.focusField();
      }
    });
  }

  disconnectedCallback() {
    document.removeEventListener('visibilitychange', this.#flushAll);
  }

  /**
   * @param {string} action
   * @param {StepCard} step
   * @param {string[]} cells
   */
  send(action, step, cells) {
    const repeated = [...this.#sent.values()].some((sent) => sent.step === step && sent.action === action);
    if (repeated && action !== 'save') {
      return;
    }
    const number = ++this.#count;
    const slow = window.setTimeout(() => step.setAttribute('unsaved', ''), navigator.onLine ? SLOW_REPLY_MILLIS : 0);
    this.#sent.set(number, { step, action, slow });
    step.toggleAttribute('busy', action === 'check');
    this.dispatchEvent(new CustomEvent('act', { detail: { number, action, step: step.dataset.step, cells } }));
  }

  /** @param {StepCard} from */
  moveOn(from) {
    const later = this.#steps.slice(this.#steps.indexOf(from) + 1);
    const next = later.find((step) => step.waiting);
    if (next) {
      next.focusField();
    } else {
      /** @type {HTMLElement | null} */ (this.querySelector('.finish'))?.focus();
    }
  }

  attributeChangedCallback() {
    const [last, outcome] = (this.getAttribute('reply') ?? '').split(' ');
    queueMicrotask(() => {
      for (const [number, { step, action, slow }] of this.#sent) {
        if (number <= Number(last)) {
          this.#sent.delete(number);
          clearTimeout(slow);
          step.removeAttribute('busy');
          this.#replied(step, action, outcome);
        }
      }
    });
  }

  /**
   * @param {StepCard} step
   * @param {string} action
   * @param {string} outcome
   */
  #replied(step, action, outcome) {
    step.toggleAttribute('unsaved', outcome === 'failed');
    const stillThere = step.contains(document.activeElement) || document.activeElement === document.body;
    if (outcome === 'failed' && action === 'save') {
      setTimeout(() => step.isConnected && step.dispatchEvent(new Event('input')), SLOW_REPLY_MILLIS);
    } else if (outcome === 'next' && action === 'check' && stillThere) {
      this.moveOn(step);
    } else if (action === 'check' && stillThere) {
      step.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' });
    } else if (action !== 'save' && document.activeElement === document.body) {
      // The button that had the focus has been replaced.
      const same = step.querySelector(`[data-act="${action}"]`) ?? step.querySelector('.answer :is(input, select, textarea)');
      /** @type {HTMLElement | null} */ (same)?.focus({ preventScroll: true });
    }
  }
}

/** Shows the time left, from the `seconds` that the server last gave. The server alone decides when it is up. */
class Countdown extends HTMLElement {
  static observedAttributes = ['seconds'];

  #endsAt = 0;
  #askedAt = 0;
  #ticker = 0;

  connectedCallback() {
    this.#ticker = window.setInterval(() => this.#tick(), 250);
  }

  disconnectedCallback() {
    clearInterval(this.#ticker);
  }

  attributeChangedCallback() {
    this.#endsAt = Date.now() + Number(this.getAttribute('seconds')) * 1000;
  }

  #tick() {
    const left = Math.max(0, Math.ceil((this.#endsAt - Date.now()) / 1000));
    const parts = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60].slice(left < 3600 ? 1 : 0);
    this.textContent = parts.map((part) => String(part).padStart(2, '0')).join(':');
    this.toggleAttribute('soon', left <= 300);
    this.toggleAttribute('ending', left <= 4);
    if (left === 0 && Date.now() - this.#askedAt > 3000) {
      this.#askedAt = Date.now();
      this.dispatchEvent(new CustomEvent('time-up'));
    }
  }
}

customElements.define('fc-work', WorkPage);
customElements.define('fc-step', StepCard);
customElements.define('fc-countdown', Countdown);
