// @ts-check
// <fc-work>: sends what a student does to the server as one "act" event, and moves the focus when the reply comes.

/** @typedef {import('./step.js').StepCard} StepCard */

const SLOW_REPLY_MILLIS = 8000;

/** The whole exercise. The server sets `reply` to "<number of the act> <next, stay, refused or failed>". */
export class WorkPage extends HTMLElement {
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
      const same =
        step.querySelector(`[data-act="${action}"]`) ?? step.querySelector('.answer :is(input, select, textarea)');
      /** @type {HTMLElement | null} */ (same)?.focus({ preventScroll: true });
    }
  }
}

customElements.define('fc-work', WorkPage);
