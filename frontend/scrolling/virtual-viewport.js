// The scroller of a virtual repeat, along one axis: numbers grow in the reading direction, also right to left.
// All of them are the list's own CSS pixels, whatever zoom or transform its ancestors have.
(() => {
  'use strict';

  /**
   * @param {Element} element
   * @returns {Element[]} the element and its ancestors as rendered, those in shadow roots included
   */
  function renderedPath(element) {
    const parent =
      element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (element.getRootNode()).host;
    return [element, ...(parent ? renderedPath(parent) : [])];
  }

  /** @implements {VirtualViewport} */
  class Viewport {
    #host;
    #rtl = false;
    #scale = 1;
    #listening = new AbortController();
    /** @type {Element[]} */
    #candidates = [];
    /** @type {ResizeObserver | undefined} */
    #resizes;

    /** @param {HTMLElement} host */
    constructor(host) {
      this.#host = host;
    }

    get horizontal() {
      return this.#host.hasAttribute('horizontal');
    }

    /** @type {VirtualViewport['connect']} */
    connect(ancestor, onChange) {
      this.disconnect();
      // A component may scroll inside its shadow root, as AppLayout does, or leave it to what is around it.
      const path = ancestor ? renderedPath(this.#host) : [];
      const from = path.findIndex((node) => node === ancestor || node.getRootNode() === ancestor?.shadowRoot);
      this.#candidates = path.slice(Math.max(0, from)).filter((node) => node !== document.scrollingElement);

      this.#listening = new AbortController();
      const options = { passive: true, signal: this.#listening.signal };
      [...this.#candidates, window].forEach((target) => target.addEventListener('scroll', onChange, options));
      // An animated scale changes how much of the list a window shows.
      ['resize', 'animationend', 'transitionend'].forEach((type) => window.addEventListener(type, onChange, options));
      this.#resizes = new ResizeObserver(onChange);
      this.#candidates.forEach((candidate) => this.#resizes?.observe(candidate));
    }

    disconnect() {
      this.#listening.abort();
      this.#resizes?.disconnect();
    }

    /** @param {Element} element */
    lead(element) {
      const rect = element.getBoundingClientRect();
      return (this.horizontal ? (this.#rtl ? -rect.right : rect.left) : rect.top) / this.#scale;
    }

    /** @param {Element} element */
    trail(element) {
      const rect = element.getBoundingClientRect();
      return (this.horizontal ? (this.#rtl ? -rect.left : rect.right) : rect.bottom) / this.#scale;
    }

    /** @type {VirtualViewport['view']} */
    view(origin) {
      const scroller = this.scroller();
      const ratio = this.#ratio(scroller);
      const size = ratio * (this.horizontal ? scroller.clientWidth : scroller.clientHeight);
      const border = ratio * (this.horizontal ? (this.#rtl ? 0 : scroller.clientLeft) : scroller.clientTop);
      const windowStart = this.horizontal && this.#rtl ? -size : 0;
      return {
        start: (scroller === document.scrollingElement ? windowStart : this.lead(scroller) + border) - origin,
        size,
      };
    }

    scrolled() {
      const scroller = this.scroller();
      const position = this.#position(scroller);
      const length = this.horizontal
        ? scroller.scrollWidth - scroller.clientWidth
        : scroller.scrollHeight - scroller.clientHeight;
      return { position, atLimit: length > 0 && position >= length - 1 };
    }

    /** @type {VirtualViewport['keepingScroll']} */
    keepingScroll(change, scrollBy) {
      const before = this.scroller();
      const start = this.#position(before);
      change();
      // The change may have made a nearer element overflow, and the browser's own anchoring may have moved it.
      const scroller = this.scroller();
      const wanted = (scroller === before ? start : 0) + scrollBy / this.#ratio(scroller);
      if (Math.abs(this.#position(scroller) - wanted) >= 0.5) {
        scroller.scrollTo({ [this.horizontal ? 'left' : 'top']: this.#rtl ? -wanted : wanted, behavior: 'instant' });
      }
    }

    /** @type {VirtualViewport['calibrate']} */
    calibrate(content) {
      this.#rtl = this.horizontal && getComputedStyle(this.#host).direction === 'rtl';
      const ruler = this.#length(content) > this.#length(this.#host) ? content : this.#host;
      const scale = window.Pagewise.scaleOf(ruler, this.horizontal);
      this.#scale = scale || this.#scale;
      return scale > 0;
    }

    /** @param {HTMLElement} element */
    #length(element) {
      return this.horizontal ? element.offsetWidth : element.offsetHeight;
    }

    /** @param {Element} scroller */
    #position(scroller) {
      return this.horizontal ? (this.#rtl ? -scroller.scrollLeft : scroller.scrollLeft) : scroller.scrollTop;
    }

    /**
     * How many of the list's pixels one of the scroller's is. They differ if something between the two is scaled.
     * @param {Element} scroller
     */
    #ratio(scroller) {
      if (scroller === document.scrollingElement) {
        return 1 / this.#scale;
      }
      const box = /** @type {HTMLElement} */ (scroller);
      const ratio = window.Pagewise.scaleOf(box, this.horizontal) / this.#scale;
      return box === this.#host || Math.abs(ratio - 1) * this.#length(box) < 2 ? 1 : ratio;
    }

    /** The nearest candidate that really scrolls, else the window. One that has no size limit never does. */
    scroller() {
      const scrolls = (/** @type {Element} */ node) =>
        (this.horizontal ? node.scrollWidth > node.clientWidth + 1 : node.scrollHeight > node.clientHeight + 1) &&
        /auto|scroll/.test(getComputedStyle(node)[this.horizontal ? 'overflowX' : 'overflowY']);
      return this.#candidates.find(scrolls) ?? document.scrollingElement ?? document.documentElement;
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Viewport = Viewport;
})();
