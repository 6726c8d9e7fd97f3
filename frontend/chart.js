// @ts-check
// <fc-chart plot="JSON">: a captioned chart, with its figures as a table. ECharts is fetched for the first one.

/**
 * @typedef {{label: string, sign: string, decimals: number, grouped: boolean}} Axis
 * @typedef {{label: string, type: string, stacked: boolean, x: number[], y: (number | null)[], names: string[]}} Series
 * @typedef {{title: string, noteHtml: string, tableLabel: string, sideways: boolean, x: Axis, y: Axis,
 *            categories: string[], series: Series[]}} Plot
 * @typedef {{seriesIndex: number, dataIndex: number}} Hit
 * @typedef {{setOption: (option: object, replace: boolean) => void, resize: () => void, dispose: () => void}} Drawing
 * @typedef {{init: (into: Element, theme: null, options: object) => Drawing}} Echarts
 */

const SERIES_COLOURS = 8;
const LETTER_PIXELS = 6.2;
const dark = matchMedia('(prefers-color-scheme: dark)');

/** @type {Promise<Echarts> | undefined} */
let echarts;

/** @returns {Promise<Echarts>} */
function loadEcharts() {
  echarts ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = 'webjars/echarts/5.3.1/dist/echarts.common.min.js';
    script.onload = () => resolve(Reflect.get(window, 'echarts'));
    script.onerror = (fault) => {
      echarts = undefined;
      reject(fault);
    };
    document.head.append(script);
  });
  return echarts;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} content
 */
function element(tag, className, ...content) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

/**
 * @param {number | null | undefined} value
 * @param {Axis} axis
 * @param {Intl.NumberFormatOptions} [options]
 */
function figure(value, axis, options = {}) {
  if (value === null || value === undefined) {
    return '';
  }
  const all = { maximumFractionDigits: axis.decimals, useGrouping: axis.grouped, ...options };
  return value.toLocaleString(document.documentElement.lang, all).replace('-', '−') + (axis.sign === '%' ? '%' : '');
}

/** @param {Axis} axis */
function axisName(axis) {
  return axis.sign && axis.sign !== '%' && axis.label ? `${axis.label} (${axis.sign})` : axis.label;
}

/**
 * Breaks a label at its spaces. ECharts itself would break inside Vietnamese words.
 *
 * @param {string} label
 * @param {number} pixels
 */
function wrap(label, pixels) {
  const letters = Math.max(1, Math.floor(pixels / LETTER_PIXELS));
  return label.replace(new RegExp(`(.{1,${letters}}|\\S+)(?: |$)`, 'gu'), '$1\n').trim();
}

/**
 * Neighbouring points take turns to be named above and below, so that their names seldom overlap.
 *
 * @param {Series} series
 * @param {number} at
 */
function labelSide(series, at) {
  const before = series.names.filter((_, i) => series.x[i] < series.x[at] || (series.x[i] === series.x[at] && i < at));
  return before.length % 2 ? 'bottom' : 'top';
}

/**
 * @param {Plot} plot
 * @param {Hit[]} hits
 */
function tip(plot, hits) {
  const first = plot.series[hits[0].seriesIndex];
  const at = hits[0].dataIndex;
  const place = plot.categories[at] ?? `${first.names[at] ?? plot.x.label}: ${figure(first.x[at], plot.x)}`;
  const series = hits.map((hit) => plot.series[hit.seriesIndex]);
  return [place, ...series.map((one) => `${one.label}: ${figure(one.y[at], plot.y)}`)].join('\n');
}

/**
 * @param {Plot} plot
 * @param {CSSStyleDeclaration} style
 * @param {number} width
 */
function chartOption(plot, style, width) {
  /** @type {(name: string) => string} */
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  const [ink, muted] = [colour('ink'), colour('muted')];
  const byCategory = plot.categories.length > 0;

  /** @type {(axis: Axis, fromZero: boolean) => object} */
  const valueAxis = (axis, fromZero) => ({
    type: 'value',
    scale: !fromZero,
    splitNumber: width < 480 ? 4 : 5,
    minInterval: axis.grouped ? 0 : 1,
    splitLine: { lineStyle: { color: colour('rule') } },
    axisLine: { lineStyle: { color: muted } },
    axisTick: { show: false },
    axisLabel: {
      color: muted,
      hideOverlap: true,
      formatter: (/** @type {number} */ value) =>
        figure(value, axis, { maximumFractionDigits: 3, notation: Math.abs(value) >= 1e7 ? 'compact' : 'standard' }),
    },
  });
  const labelWidth = plot.sideways ? width * 0.3 : (width - 70) / Math.max(1, plot.categories.length) - 4;
  const everyLabel = plot.sideways || plot.categories.length <= 8;
  const categoryAxis = {
    type: 'category',
    data: plot.categories,
    inverse: plot.sideways,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: muted } },
    axisLabel: {
      color: muted,
      fontSize: labelWidth < 48 && everyLabel ? 10 : 12,
      ...(everyLabel ? { interval: 0, formatter: (/** @type {string} */ name) => wrap(name, labelWidth) } : {}),
    },
  };
  const along = byCategory ? categoryAxis : valueAxis(plot.x, false);
  const hasBars = plot.series.some((series) => series.type === 'bar');
  const across = valueAxis(plot.y, hasBars);

  return {
    animation: false,
    color: Array.from({ length: SERIES_COLOURS }, (_, i) => colour(`series-${i + 1}`)),
    textStyle: { fontFamily: style.fontFamily, color: ink },
    grid: { left: 4, right: byCategory && !plot.sideways ? 12 : 30, top: 14, bottom: 4, containLabel: true },
    // Rich text is drawn, not parsed as HTML, so an author's labels stay text.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      trigger: byCategory ? 'axis' : 'item',
      backgroundColor: colour('surface'),
      textStyle: { color: ink },
      formatter: (/** @type {Hit | Hit[]} */ hit) => tip(plot, [hit].flat()),
    },
    xAxis: plot.sideways ? across : along,
    yAxis: plot.sideways ? along : across,
    series: plot.series.map((series) => ({
      name: series.label,
      type: series.type,
      stack: series.stacked ? 'all' : undefined,
      data: byCategory
        ? series.y
        : series.y.map((y, i) => ({ value: [series.x[i], y], label: { position: labelSide(series, i) } })),
      barMaxWidth: 56,
      symbol: 'circle',
      symbolSize: series.type === 'scatter' && series.y.length <= 100 ? 9 : 4,
      showSymbol: series.y.length <= 40,
      label: {
        show: series.names.length > 0,
        color: ink,
        formatter: (/** @type {Hit} */ point) => series.names[point.dataIndex],
      },
    })),
  };
}

/** @param {Plot} plot */
function table(plot) {
  /** @type {(tag: string, cells: string[]) => HTMLElement} */
  const row = (tag, cells) =>
    element('tr', '', ...cells.map((cell, i) => element(cell ? tag : 'td', i ? 'num' : '', cell)));
  const byCategory = plot.categories.length > 0;
  const head = byCategory
    ? [plot.x.label, ...plot.series.map((series) => series.label)]
    : ['', axisName(plot.x), axisName(plot.y)];
  const rows = byCategory
    ? plot.categories.map((category, i) => [category, ...plot.series.map((series) => figure(series.y[i], plot.y))])
    : plot.series.flatMap((series) =>
        series.y.map((y, i) => [series.names[i] ?? series.label, figure(series.x[i], plot.x), figure(y, plot.y)]),
      );
  const body = element('tbody', '');
  rows.forEach((cells) => body.append(row('td', cells)));
  const scroller = element('div', 'table capped', element('table', '', element('thead', '', row('th', head)), body));
  scroller.tabIndex = 0;
  return scroller;
}

/** @param {Plot} plot */
function legend(plot) {
  const keys = plot.series.map((series, i) => {
    const key = element('li', series.type, series.label);
    key.style.setProperty('--colour', `var(--series-${(i % SERIES_COLOURS) + 1})`);
    return key;
  });
  return keys.length > 1 ? element('ul', 'legend', ...keys) : '';
}

class Chart extends HTMLElement {
  static observedAttributes = ['plot'];

  #canvas = element('div', 'canvas');
  #resized = new ResizeObserver(() => this.#draw());
  #redraw = () => this.#draw();
  /** @type {Plot | undefined} */
  #plot;
  /** @type {Drawing | undefined} */
  #drawing;

  connectedCallback() {
    this.#resized.observe(this.#canvas);
    dark.addEventListener('change', this.#redraw);
  }

  disconnectedCallback() {
    this.#resized.disconnect();
    dark.removeEventListener('change', this.#redraw);
    this.#drawing?.dispose();
    this.#drawing = undefined;
  }

  attributeChangedCallback() {
    const plot = /** @type {Plot} */ (JSON.parse(this.getAttribute('plot') ?? ''));
    this.#plot = plot;
    this.#canvas.setAttribute('role', 'img');
    this.#canvas.setAttribute('aria-label', plot.title);
    const note = element('p', 'muted small');
    note.innerHTML = plot.noteHtml; // Sanitised on the server.
    const figures = element('details', 'small', element('summary', '', plot.tableLabel));
    figures.addEventListener('toggle', () => figures.append(table(plot)), { once: true });
    const [side, foot] = plot.sideways ? ['', axisName(plot.y)] : [axisName(plot.y), axisName(plot.x)];
    const axes = [element('div', 'axis', side), this.#canvas, element('div', 'axis foot', foot)];
    // Vaadin empties an element that it has just made, so the content goes in afterwards.
    queueMicrotask(() => {
      const caption = element('figcaption', '', plot.title);
      this.replaceChildren(element('figure', '', caption, ...axes, legend(plot), note, figures));
      this.#draw();
    });
  }

  async #draw() {
    if (!this.#plot || this.#canvas.clientWidth === 0) {
      return;
    }
    const library = await loadEcharts();
    if (this.isConnected) {
      this.#drawing ??= library.init(this.#canvas, null, { renderer: 'svg' });
      this.#drawing.resize();
      this.#drawing.setOption(chartOption(this.#plot, getComputedStyle(this), this.#canvas.clientWidth), true);
    }
  }
}

customElements.define('fc-chart', Chart);
