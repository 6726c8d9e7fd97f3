// @ts-check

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

customElements.define('fc-countdown', Countdown);
