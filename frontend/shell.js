// @ts-check
// What every page needs: the colour scheme, the language switch, the skip link and typeset formulas.
(() => {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const followScheme = () => document.documentElement.setAttribute('theme', dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', followScheme);
  followScheme();

  document.addEventListener('click', (event) => {
    const target = /** @type {Element} */ (event.target);
    const language = target.closest('[data-language]')?.getAttribute('data-language');
    if (language) {
      const year = 365 * 24 * 60 * 60;
      const path = new URL(document.baseURI).pathname;
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store interface needs TLS, which a campus server may lack.
      document.cookie = `fincase-lang=${language};path=${path};max-age=${year};samesite=lax`;
      location.reload();
    } else if (target.closest('.skip')) {
      document.querySelector('main')?.focus();
    } else if (target.closest('[data-print]')) {
      typesetAll()
        .then(() => document.fonts.ready)
        .finally(() => print());
    }
  });

  /** @typedef {{render: (tex: string, into: Element, options: object) => void}} Katex */
  /** @type {Promise<Katex> | undefined} */
  let katex;

  /** @returns {Promise<Katex>} */
  function loadKatex() {
    katex ??= new Promise((resolve, reject) => {
      const folder = 'webjars/katex/0.18.11/dist/';
      const style = Object.assign(document.createElement('link'), {
        rel: 'stylesheet',
        href: `${folder}katex.min.css`,
      });
      const script = Object.assign(document.createElement('script'), { src: `${folder}katex.min.js` });
      script.onload = () => resolve(Reflect.get(window, 'katex'));
      script.onerror = (fault) => {
        katex = undefined;
        reject(fault);
      };
      document.head.append(style, script);
    });
    return katex;
  }

  function typesetAll() {
    return Promise.all(
      [...document.querySelectorAll('fc-tex')].map((formula) => /** @type {Tex} */ (formula).typeset()),
    );
  }

  const firstSight = new IntersectionObserver(
    (seen) => {
      if (seen.some((entry) => entry.isIntersecting)) {
        firstSight.disconnect();
        typesetAll();
      }
    },
    { rootMargin: '300px' },
  );

  /** A formula, whose text is its TeX. The author is not trusted with links or HTML. */
  class Tex extends HTMLElement {
    connectedCallback() {
      if (katex) {
        this.typeset();
      } else {
        firstSight.observe(this);
      }
    }

    async typeset() {
      const typesetter = await loadKatex();
      if (this.hasAttribute('typeset')) {
        return;
      }
      const displayMode = this.hasAttribute('display');
      const options = {
        displayMode,
        throwOnError: false,
        errorColor: 'var(--bad)',
        trust: false,
        strict: false,
        maxSize: 20,
        maxExpand: 1000,
      };
      typesetter.render(this.textContent ?? '', this, options);
      this.setAttribute('typeset', '');
      if (displayMode) {
        this.tabIndex = 0; // A long formula scrolls, which the keyboard must be able to do too.
      }
    }
  }
  customElements.define('fc-tex', Tex);
})();
