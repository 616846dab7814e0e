// The elements that the server rendered into a virtual repeat: items, group headers and the two spacers.
(() => {
  'use strict';

  const HEADER = '.pagewise-group-header';

  /** @implements {VirtualItems} */
  class Items {
    #host;
    #viewport;
    range = [0, 0];
    /** @type {HTMLElement[]} */
    #headers = [];

    /**
     * @param {HTMLElement} host
     * @param {VirtualViewport} viewport
     */
    constructor(host, viewport) {
      this.#host = host;
      this.#viewport = viewport;
    }

    get container() {
      return /** @type {HTMLElement | null} */ (
        this.#host.querySelector(':scope > [data-pagewise-frame] [data-pagewise-items]')
      );
    }

    get #frame() {
      return /** @type {HTMLElement} */ (this.container?.closest('[data-pagewise-frame]'));
    }

    /** @param {string} selector */
    #children(selector) {
      return /** @type {HTMLElement[]} */ ([...(this.container?.querySelectorAll(`:scope > ${selector}`) ?? [])]);
    }

    /** @param {Element} element */
    #length(element) {
      return this.#viewport.trail(element) - this.#viewport.lead(element);
    }

    /** @param {number} index */
    element(index) {
      return this.#children(`[data-index="${index}"]`)[0] ?? null;
    }

    calibrate() {
      return this.#viewport.calibrate(/** @type {HTMLElement} */ (this.#frame.lastElementChild));
    }

    /**
     * A line starts where its first item does. A header is thus part of the line before it, and no item moves when a
     * header comes or goes.
     * @param {number} columns
     */
    measure(columns) {
      const container = /** @type {HTMLElement} */ (this.container);
      const items = this.#children('[data-index]');
      const first = Number(items[0]?.dataset.index ?? 0);
      this.range = [first, first + items.length];
      this.#headers = this.#children(HEADER);
      if (this.#host.hasAttribute('data-pagewise-gallery')) {
        container.style.setProperty('--_columns', `${columns}`);
        container.style.setProperty('--_first-column', `${(first % columns) + 1}`);
      }
      const start = this.#viewport.trail(/** @type {Element} */ (container.firstElementChild));
      return {
        first: Math.floor(first / columns),
        starts: items
          .filter((_, offset) => offset === 0 || (first + offset) % columns === 0)
          .map((item) => this.#viewport.lead(item) - start),
        length: this.#viewport.lead(/** @type {Element} */ (container.lastElementChild)) - start,
      };
    }

    /**
     * The size of a rendered item, with its further siblings.
     * @param {number} index
     */
    sizeOf(index) {
      const item = this.element(index);
      /** @type {Element | null} */
      let last = item;
      while (last?.nextElementSibling?.matches(`:not([data-index], [data-pagewise-spacer], ${HEADER})`)) {
        last = last.nextElementSibling;
      }
      return item && last ? this.#viewport.trail(last) - this.#viewport.lead(item) : undefined;
    }

    /**
     * The size of the header that sticks above an item. Any header stands in for one that is not rendered.
     * @param {number} index
     */
    headerSize(index) {
      if (this.#headers.length === 0) {
        return 0;
      }
      const own = this.#headers.findLast(
        (header) => Number(header.nextElementSibling?.getAttribute('data-index')) <= index,
      );
      return this.#length(own ?? this.#headers[0]);
    }

    footerSize() {
      const button = this.#host.querySelector(':scope > .pagewise-load-more:not([hidden])');
      return button ? this.#length(button) : 0;
    }

    /**
     * All headers stick in one place, so those that a later one has reached are hidden. After a jump none is right.
     * @param {number | null} viewStart
     */
    showHeaders(viewStart) {
      const current =
        viewStart === null
          ? Infinity
          : this.#headers.findLastIndex((header) => this.#viewport.lead(header) <= viewStart + 1);
      this.#headers.forEach((header, nth) => header.toggleAttribute('data-pagewise-passed', nth < current));
      if (this.#headers[current]) {
        this.container?.style.setProperty('--_header-size', `${Math.round(this.#length(this.#headers[current]))}px`);
      }
    }

    /** @type {VirtualItems['sizeSpacers']} */
    sizeSpacers(before, after, lineSize) {
      const [dimension, other] = this.#viewport.horizontal ? ['width', 'height'] : ['height', 'width'];
      /**
       * @param {HTMLElement} element
       * @param {number} size
       */
      const resize = (element, size) => {
        element.style.setProperty(dimension, `${size}px`);
        element.style.removeProperty(other);
      };
      const cells = this.#children('tr[data-index]')[0]?.childElementCount ?? 1;
      this.#children(`:is([data-pagewise-spacer], ${HEADER}) > td`).forEach((cell) =>
        cell.setAttribute('colspan', `${cells}`),
      );
      this.#children('[data-pagewise-spacer]').forEach((spacer, nth) => {
        resize(spacer, nth === 0 ? before : after);
        spacer.style.setProperty('--_item-size', `${Math.round(lineSize)}px`);
      });
      // The content may be far longer now, and a scale taken from the short one is too coarse for it.
      this.calibrate();
      // The frame holds its size while the server swaps items, or the browser would clamp the scroll position.
      const frame = this.#frame;
      resize(frame, this.#viewport.trail(/** @type {Element} */ (frame.lastElementChild)) - this.#viewport.lead(frame));
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Items = Items;
})();
