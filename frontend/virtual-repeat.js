// <pagewise-virtual-repeat>: keeps the items that the server rendered in place, and asks it for those that come into view.
(() => {
  'use strict';

  const GUESSED_SIZE = 40;
  const MAX_ITEMS = 500;
  const SCALED_AWAY_RETRY_MS = 50;

  /** Set by the server. */
  const DEFAULTS = {
    count: 0,
    exact: false,
    shift: 0,
    target: '',
    itemSize: 0,
    itemSizes: '',
    minColumnWidth: 0,
    gap: 0,
    stickToEnd: false,
    scrollMargin: 0,
    offsetBefore: 0,
    offsetAfter: 0,
    scrollSelector: '',
    scrollAncestor: /** @type {Element | null} */ (null),
  };

  /** @type {Set<VirtualRepeat>} */
  const instances = new Set();

  const geometry = () => window.Pagewise.geometry;

  class VirtualRepeat extends HTMLElement {
    static observedAttributes = ['horizontal', 'scroller'];

    static {
      for (const name of /** @type {(keyof typeof DEFAULTS)[]} */ (Object.keys(DEFAULTS))) {
        Object.defineProperty(this.prototype, name, {
          /** @this {VirtualRepeat} */
          get() {
            return this.#state[name];
          },
          /** @this {VirtualRepeat} */
          set(value) {
            Object.assign(this.#state, { [name]: value ?? DEFAULTS[name] });
            this.#scheduleLayout(name === 'scrollSelector' || name === 'scrollAncestor');
          },
        });
      }
    }

    /** @type {{ takeView(...view: number[]): Promise<void>, takeAtEnd(atEnd: boolean): void } | undefined} */
    $server;

    #state = { ...DEFAULTS };
    #applied = { count: -1, shift: 0, target: '', columns: 1, itemSizes: '', gap: 0 };
    #viewport = new window.Pagewise.Viewport(this);
    #items = new window.Pagewise.Items(this, this.#viewport);
    #columns = new window.Pagewise.Columns();
    #goal = new window.Pagewise.Goal(this.#viewport, this.#items);
    #focus = new window.Pagewise.Focus(this, this.#items, () => this.#applied.shift);
    #requests = new window.Pagewise.Requests(
      (request) => this.$server?.takeView(...request),
      () => this.#update(),
    );
    #mutations = new MutationObserver(() => this.#layout());
    #resizes = new ResizeObserver(() => this.#layout());
    /** @type {Set<Element>} */
    #observed = new Set();
    #layoutScheduled = false;
    #scrollerStale = true;

    /** @type {Block} */
    #block = { first: 0, starts: [], length: 0 };
    /** @type {Anchor} */
    #anchor = { index: 0, position: 0 };
    /** The item that the anchor stands for, which outlasts a change of columns. */
    #anchorItem = 0;
    /** @type {number[] | undefined} */
    #knownStarts;
    /** False from a jump until rows near the anchor arrive. */
    #blockAtAnchor = true;
    #measuredSize = 0;
    #before = 0;
    #total = 0;

    #lastViewStart = 0;
    #forward = true;
    #lastViewSize = 0;
    #retry = 0;
    /** @type {boolean | null} */
    #reportedAtEnd = null;

    constructor() {
      super();
      this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    }

    connectedCallback() {
      instances.add(this);
      if (this.#anchor.index > 0 && this.getAttribute('scroller') === 'self') {
        // Moving an element, as a dialog does, resets its scroll position.
        this.#state.target = `moved${performance.now()}:${this.#goal.item === Infinity ? 'end' : this.#anchorItem}`;
      }
      this.#scheduleLayout(true);
    }

    disconnectedCallback() {
      instances.delete(this);
      this.#viewport.disconnect();
      this.#mutations.disconnect();
      this.#resizes.disconnect();
      this.#observed.clear();
      this.#requests.cancel();
      clearTimeout(this.#retry);
    }

    attributeChangedCallback() {
      this.#measuredSize = 0;
      this.#applied.count = -1;
      this.#scheduleLayout(true);
    }

    /** Whether rows are still to be asked for or are on their way. Page objects wait for this. */
    get busy() {
      return this.#requests.busy || this.#layoutScheduled;
    }

    /** The element that scrolls this list at present. */
    get scroller() {
      return this.#viewport.scroller();
    }

    remeasure() {
      this.attributeChangedCallback();
    }

    /** @returns {Scale} */
    get #scale() {
      const { count, itemSize } = this.#state;
      const lines = Math.ceil(count / this.#columns.count);
      const starts = this.#knownStarts?.length === lines + 1 ? this.#knownStarts : undefined;
      return { count: lines, size: itemSize ? itemSize + this.#gap : this.#measuredSize || GUESSED_SIZE, starts };
    }

    get #gap() {
      return this.#state.minColumnWidth ? this.#state.gap : 0;
    }

    /** @param {boolean} scrollerStale */
    #scheduleLayout(scrollerStale) {
      this.#scrollerStale ||= scrollerStale;
      if (!this.#layoutScheduled) {
        this.#layoutScheduled = true;
        queueMicrotask(() => {
          this.#layoutScheduled = false;
          this.#layout();
        });
      }
    }

    #connectScroller() {
      const { scrollSelector, scrollAncestor } = this.#state;
      const mode = this.getAttribute('scroller');
      const named = scrollSelector ? this.parentElement?.closest(scrollSelector) : scrollAncestor;
      if (mode === 'ancestor' && (scrollSelector || named) && !named?.contains(this)) {
        console.error(`Pagewise: the scroll parent ${scrollSelector || named?.localName} is not an ancestor of`, this);
      }
      // Until an ancestor is known, any that scrolls will do.
      const ancestor = mode === 'ancestor' ? (named?.contains(this) ? named : this.parentElement) : this;
      this.#viewport.connect(mode === 'window' ? null : ancestor, () => this.#update());
      this.#scrollerStale = false;
    }

    /** @param {Element} container */
    #observe(container) {
      const wanted = new Set([this, ...container.querySelectorAll(':scope > :not([data-pagewise-spacer])')]);
      this.#observed.forEach((element) => wanted.has(element) || this.#resizes.unobserve(element));
      wanted.forEach((element) => this.#observed.has(element) || this.#resizes.observe(element, { box: 'border-box' }));
      this.#observed = wanted;
      this.#mutations.disconnect();
      [container, container.closest('[data-pagewise-frame]') ?? this].forEach((node) =>
        this.#mutations.observe(node, { childList: true }),
      );
    }

    /** @param {Element} origin the first spacer */
    #view(origin) {
      const { offsetBefore, offsetAfter } = this.#state;
      const view = this.#viewport.view(this.#viewport.lead(origin));
      return { start: view.start + offsetBefore, size: Math.max(1, view.size - offsetBefore - offsetAfter) };
    }

    /** @param {View} view */
    #measure(view) {
      const { minColumnWidth, itemSizes } = this.#state;
      const block = this.#columns.fit(this.#items, minColumnWidth, this.#gap, view.size, MAX_ITEMS);
      const applied = this.#applied;
      const regrouped = this.#columns.count !== applied.columns;
      this.#measuredSize = regrouped ? 0 : this.#measuredSize;
      if (block.starts.length > 0 && (block.length !== this.#block.length || !this.#measuredSize)) {
        const mean = Math.max(1, block.length / block.starts.length);
        this.#measuredSize = this.#measuredSize ? this.#measuredSize + (mean - this.#measuredSize) / 4 : mean;
      }
      if (regrouped || itemSizes !== applied.itemSizes || this.#gap !== applied.gap) {
        this.#knownStarts = itemSizes ? geometry().startsOf(itemSizes, this.#columns.count, this.#gap) : undefined;
      }
      this.#block = block;
    }

    /**
     * @param {number} index a line
     * @param {number} position
     */
    #setAnchor(index, position) {
      this.#anchor = { index, position };
      if (this.#lineOf(this.#anchorItem) !== index) {
        this.#anchorItem = index * this.#columns.count;
      }
    }

    /** @param {number} item */
    #lineOf(item) {
      return Math.floor(item / this.#columns.count);
    }

    /**
     * Applies the server's news, and a change of columns, to the anchor.
     * @param {View} view
     * @returns {boolean} whether the scroll position has to be exact afterwards
     */
    #takeState(view) {
      const { count, shift, target, itemSizes, stickToEnd, exact } = this.#state;
      const applied = this.#applied;
      const columns = this.#columns.count;
      const lines = this.#scale.count;
      const otherItems = count !== applied.count || shift !== applied.shift;
      if (otherItems && applied.count >= 0 && !(stickToEnd && exact && this.#goal.item === Infinity)) {
        this.#goal.release();
      }
      this.#anchorItem = Math.max(0, this.#anchorItem + shift - applied.shift);
      if (this.#anchorItem >= count && count < applied.count) {
        this.#setAnchor(lines, view.start + view.size);
      } else {
        // A row that was partly out of view might be wholly so at its new height.
        const position = columns === applied.columns ? this.#anchor.position : Math.max(0, view.start);
        this.#setAnchor(Math.min(lines, this.#lineOf(this.#anchorItem)), position);
      }
      this.#applied = { count, shift, target, columns, itemSizes, gap: this.#gap };
      if (target && target !== applied.target) {
        this.#takeTarget(target, view);
      }
      const held = this.#goal.item;
      if (held !== null) {
        this.#anchorItem = Math.min(held, count);
        this.#setAnchor(
          Math.min(lines, this.#lineOf(held)),
          this.#goal.positionIn(view, this.#total, this.#scale.size),
        );
      }
      const otherSizes = columns !== applied.columns || itemSizes !== applied.itemSizes || this.#gap !== applied.gap;
      return otherItems || otherSizes || held !== null || (target !== '' && target !== applied.target);
    }

    /**
     * @param {string} target a serial number, then "reset", "end" or an index, an alignment, and perhaps "focus"
     * @param {View} view
     */
    #takeTarget(target, view) {
      const [, where, alignment = 'start', focus] = target.split(':');
      const { count } = this.#state;
      const item = where === 'end' || Number(where) >= count ? Infinity : Number(where);
      const renderedEnd = this.#items.range[1];
      this.#requests.forget();
      this.#reportedAtEnd = null;
      this.#goal.release();
      if (where === 'reset') {
        this.#setAnchor(0, Math.max(0, view.start) + this.#items.headerSize(0));
      } else if (Math.min(item, count) > renderedEnd) {
        // A source that cannot jump that far ends on the furthest rows it reached.
        this.#setAnchor(this.#block.first + this.#block.starts.length, view.start + view.size);
      } else {
        const side = alignment === 'nearest' && item !== Infinity ? this.#nearestSide(item, view) : alignment;
        if (side) {
          this.#goal.hold(item, side);
        }
      }
      if (focus) {
        this.#focus.moveTo(Math.min(item, count - 1));
      }
    }

    /**
     * @param {number} item
     * @param {View} view
     * @returns {string} the side of the view that the item is beyond; none if it is in view
     */
    #nearestSide(item, view) {
      const offsetOf = (/** @type {number} */ line) => geometry().offsetOf(this.#block, line, this.#scale);
      const start = this.#anchor.position + offsetOf(this.#lineOf(item)) - offsetOf(this.#anchor.index);
      const size = this.#items.sizeOf(item) ?? this.#scale.size;
      if (start < view.start + this.#items.headerSize(item) - 0.5 || size > view.size) {
        return 'start';
      }
      return start + size > view.start + view.size + 0.5 ? 'end' : '';
    }

    /** Sizes the spacers around the rendered block so that the item being read does not move. */
    #layout() {
      const container = this.#items.container;
      const origin = container?.firstElementChild;
      if (!this.isConnected || !container || !origin) {
        return;
      }
      if (this.#scrollerStale) {
        this.#connectScroller();
      }
      this.#observe(container);
      if (this.getClientRects().length === 0) {
        return;
      }
      clearTimeout(this.#retry);
      if (!this.#items.calibrate()) {
        // No observer tells when a transform changes.
        this.#retry = setTimeout(() => this.#layout(), SCALED_AWAY_RETRY_MS);
        return;
      }
      const view = this.#view(origin);
      this.#watchUser(view);
      this.#measure(view);
      const exact = this.#takeState(view);
      const scale = this.#scale;
      const offset = geometry().offsetOf(this.#block, this.#anchor.index, scale);
      this.#blockAtAnchor = offset > -3 * view.size && offset < this.#block.length + 3 * view.size;
      const anchor = this.#blockAtAnchor ? this.#anchor : null;
      const { before, after, scrollBy } = geometry().place(scale, this.#block, anchor, this.#total, exact);
      const total = before + this.#block.length + after;
      const resized = Math.abs(total - this.#total) > 0.5;

      this.#viewport.keepingScroll(() => this.#items.sizeSpacers(before, after, scale.size), scrollBy);
      this.#goal.land(() => this.#view(origin), this.#anchor.position - view.start);
      this.#before = before;
      this.#total = total;
      this.#anchor.position += scrollBy;
      this.#lastViewStart = this.#blockAtAnchor && exact ? this.#view(origin).start : this.#lastViewStart + scrollBy;
      this.#lastViewSize = view.size;
      this.#focus.restore();
      // Other lists in the same scroller may have been moved into view.
      instances.forEach((list) => (list === this || resized) && list.#update());
    }

    /** @param {View} view */
    #watchUser(view) {
      this.#goal.watchUser(view, this.#total, this.#state.stickToEnd && this.#state.exact && this.#applied.count >= 0);
    }

    /** @param {number} position */
    #indexAt(position) {
      const scale = this.#scale;
      const index = this.#blockAtAnchor
        ? geometry().indexAt(this.#block, position - this.#before, scale)
        : geometry().advance(scale, this.#anchor.index, position - this.#anchor.position);
      return Math.min(scale.count, Math.max(0, index));
    }

    /** Follows the scroller: finds the item at the start of the view, and asks for what is missing. */
    #update() {
      const origin = this.#items.container?.firstElementChild;
      if (!origin || this.#applied.count < 0 || this.#layoutScheduled || this.getClientRects().length === 0) {
        return;
      }
      if (!this.#items.calibrate()) {
        return;
      }
      const view = this.#view(origin);
      this.#watchUser(view);
      const dependsOnView = this.#goal.item !== null || this.#state.minColumnWidth > 0;
      if (dependsOnView && Math.abs(view.size - this.#lastViewSize) >= 1) {
        this.#scheduleLayout(false);
        return;
      }
      const moved = view.start - this.#lastViewStart;
      this.#lastViewStart = view.start;
      this.#forward = Math.abs(moved) < 1 ? this.#forward : moved > 0;
      const start = Math.min(this.#total, Math.max(0, view.start));
      const inBlock = this.#blockAtAnchor && start >= this.#before && start <= this.#before + this.#block.length;
      const atEnd = view.start + view.size >= this.#total - 1;

      if (!inBlock && (Math.abs(moved) > 3 * view.size || (Math.abs(moved) >= 1 && (start < 0.5 || atEnd)))) {
        this.#jumpTo(start, atEnd && start > 0);
      } else if (this.#blockAtAnchor) {
        const index = Math.floor(this.#indexAt(start + 0.5));
        this.#setAnchor(index, this.#before + geometry().offsetOf(this.#block, index, this.#scale));
      }
      this.#items.showHeaders(this.#blockAtAnchor ? this.#viewport.lead(origin) + view.start : null);
      this.#reportAtEnd();
      this.#request(view);
    }

    /**
     * @param {number} position
     * @param {boolean} atEnd
     */
    #jumpTo(position, atEnd) {
      const scale = this.#scale;
      const index = Math.min(scale.count, geometry().indexAfterJump(scale, position, this.#total));
      const line = Math.floor(index);
      const into = Math.round(geometry().lengthBefore(scale, index) - geometry().lengthBefore(scale, line));
      if (atEnd) {
        this.#setAnchor(scale.count, this.#total);
      } else {
        // The first item comes after its group's header.
        this.#setAnchor(line, position - into + (line === 0 ? this.#items.headerSize(0) : 0));
      }
      this.#blockAtAnchor = false;
      this.#requests.noteJump();
    }

    #reportAtEnd() {
      const atEnd = this.#state.stickToEnd && this.#state.exact ? this.#goal.item === Infinity : null;
      if (atEnd !== null && atEnd !== this.#reportedAtEnd) {
        this.$server?.takeAtEnd(atEnd);
      }
      this.#reportedAtEnd = atEnd;
    }

    /** @param {View} view */
    #request(view) {
      const { count, exact, scrollMargin } = this.#state;
      const columns = this.#columns.count;
      /**
       * @param {number} behind
       * @param {number} ahead
       */
      const lines = (behind, ahead) => [
        Math.floor(this.#indexAt(view.start + 0.5 - (this.#forward ? behind : ahead))),
        Math.ceil(this.#indexAt(view.start + view.size - 0.5 + (this.#forward ? ahead : behind))),
      ];
      const itemsOf = (/** @type {number[]} */ range) => range.map((line) => Math.min(count, line * columns));
      const rendered = this.#items.range;
      const visible = lines(0, 0);
      const needed = itemsOf(lines(scrollMargin, scrollMargin));
      const missing = needed[0] < rendered[0] || needed[1] > rendered[1];
      // After a jump the rows in view come first. Otherwise more is taken ahead, so that not every row costs a request.
      const [from, to] = this.#blockAtAnchor ? lines(scrollMargin, 2 * scrollMargin) : visible;
      const most = Math.floor(MAX_ITEMS / columns);
      const start = Math.max(
        from,
        Math.min(to - most, visible[0] - Math.max(0, most - visible[1] + visible[0]) / 2) | 0,
      );
      const wanted = missing ? itemsOf([start, Math.min(to, start + most)]) : rendered;
      const uncovered = Math.floor(this.#indexAt(view.start + 0.5 + this.#items.headerSize(this.#anchorItem)));
      const request = [...wanted, ...itemsOf([uncovered, visible[1]]), this.#applied.shift];
      if (count > 0) {
        this.#requests.ask(request, missing, `${count} ${exact}`);
      } else {
        this.#requests.cancel();
      }
    }

    /**
     * The browser animates Home and End, and knows them only for the vertical axis.
     * @param {KeyboardEvent} event
     */
    #onKeyDown(event) {
      const own =
        event.target === this ||
        /** @type {Element} */ (event.target).matches('[aria-selected], [data-pagewise-items], [data-pagewise-landed]');
      if (own && (event.key === 'Home' || event.key === 'End') && this.getAttribute('scroller') === 'self') {
        event.preventDefault();
        this.#viewport.keepingScroll(() => {}, (event.key === 'Home' ? -2 : 2) * this.#total);
      }
    }
  }

  if (!customElements.get('pagewise-virtual-repeat')) {
    customElements.define('pagewise-virtual-repeat', VirtualRepeat);
  }
})();
