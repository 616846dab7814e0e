// <pagewise-virtual-repeat>: keeps the items that the server rendered in place, and asks it for those that come into view.
(() => {
  'use strict';

  const SCALED_AWAY_RETRY_MS = 50;

  /** @type {VirtualState} */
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
    scrollAncestor: null,
  };

  /** @type {Set<VirtualRepeat>} */
  const instances = new Set();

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
    #viewport = new window.Pagewise.Viewport(this);
    #items = new window.Pagewise.Items(this, this.#viewport);
    #goal = new window.Pagewise.Goal(this.#viewport, this.#items);
    #position = new window.Pagewise.Position(this.#state, this.#items, this.#goal, (focus) => this.#onTarget(focus));
    #focus = new window.Pagewise.Focus(this, this.#items, () => this.#position.shift);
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
      if (this.#position.anchorItem > 0 && this.getAttribute('scroller') === 'self') {
        // Moving an element, as a dialog does, resets its scroll position.
        this.#state.target = `moved${performance.now()}:${this.#goal.item === Infinity ? 'end' : this.#position.anchorItem}`;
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
      this.#position.remeasure();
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
      const position = this.#position;
      const formerTotal = position.total;
      const { before, after, scrollBy, lineSize, settled, anchorInView } = position.place(view);

      this.#viewport.keepingScroll(() => this.#items.sizeSpacers(before, after, lineSize), scrollBy);
      this.#goal.land(() => this.#view(origin), anchorInView);
      this.#lastViewStart = settled ? this.#view(origin).start : this.#lastViewStart + scrollBy;
      this.#lastViewSize = view.size;
      const resized = Math.abs(position.total - formerTotal) > 0.5;
      this.#focus.restore();
      // Other lists in the same scroller may have been moved into view.
      instances.forEach((list) => (list === this || resized) && list.#update());
    }

    /** @param {View} view */
    #watchUser(view) {
      this.#goal.watchUser(
        view,
        this.#position.total,
        this.#state.stickToEnd && this.#state.exact && this.#position.placed,
      );
    }

    /** Follows the scroller: finds the item at the start of the view, and asks for what is missing. */
    #update() {
      const origin = this.#items.container?.firstElementChild;
      if (!origin || !this.#position.placed || this.#layoutScheduled || this.getClientRects().length === 0) {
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
      if (this.#position.follow(view, moved)) {
        this.#requests.noteJump();
      }
      this.#items.showHeaders(this.#position.blockAtAnchor ? this.#viewport.lead(origin) + view.start : null);
      this.#reportAtEnd();
      this.#request(view);
    }

    /** @param {number | null} focus the item that is to take the focus */
    #onTarget(focus) {
      // The server ignores what it is told while a target is on its way.
      this.#requests.forget();
      this.#reportedAtEnd = null;
      if (focus !== null) {
        this.#focus.moveTo(focus);
      }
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
      const columns = this.#position.columns;
      /**
       * @param {number} behind
       * @param {number} ahead
       */
      const lines = (behind, ahead) => [
        Math.floor(this.#position.indexAt(view.start + 0.5 - (this.#forward ? behind : ahead))),
        Math.ceil(this.#position.indexAt(view.start + view.size - 0.5 + (this.#forward ? ahead : behind))),
      ];
      const itemsOf = (/** @type {number[]} */ range) => range.map((line) => Math.min(count, line * columns));
      const rendered = this.#items.range;
      const visible = lines(0, 0);
      const needed = itemsOf(lines(scrollMargin, scrollMargin));
      const missing = needed[0] < rendered[0] || needed[1] > rendered[1];
      // After a jump the rows in view come first. Otherwise more is taken ahead, so that not every row costs a request.
      const [from, to] = this.#position.blockAtAnchor ? lines(scrollMargin, 2 * scrollMargin) : visible;
      const most = Math.floor(window.Pagewise.geometry.MAX_ITEMS / columns);
      const start = Math.max(
        from,
        Math.min(to - most, visible[0] - Math.max(0, most - visible[1] + visible[0]) / 2) | 0,
      );
      const wanted = missing ? itemsOf([start, Math.min(to, start + most)]) : rendered;
      const uncovered = Math.floor(
        this.#position.indexAt(view.start + 0.5 + this.#items.headerSize(this.#position.anchorItem)),
      );
      const request = [...wanted, ...itemsOf([uncovered, visible[1]]), this.#position.shift];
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
        if (event.key === 'Home') {
          this.#viewport.keepingScroll(() => {}, -2 * this.#position.total);
        } else {
          // The last items are not measured yet, so the end is held until they are.
          this.#goal.hold(Infinity, 'start');
          this.#layout();
        }
      }
    }
  }

  if (!customElements.get('pagewise-virtual-repeat')) {
    customElements.define('pagewise-virtual-repeat', VirtualRepeat);
  }
})();
