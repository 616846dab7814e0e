// Where a virtual repeat was sent: an item or the end. It is held there while sizes change, until the user scrolls.
(() => {
  'use strict';

  /** Scroll positions are rounded, so this near counts as the end. */
  const END_SLACK = 4;

  /** @implements {VirtualGoal} */
  class Goal {
    #viewport;
    #items;
    /** @type {number | null} */
    item = null;
    #alignment = 'start';
    #arrived = false;
    #restingAt = 0;

    /**
     * @param {VirtualViewport} viewport
     * @param {VirtualItems} items
     */
    constructor(viewport, items) {
      this.#viewport = viewport;
      this.#items = items;
    }

    /** @type {VirtualGoal['hold']} */
    hold(item, alignment) {
      this.item = item;
      this.#alignment = alignment;
      this.#arrived = false;
    }

    release() {
      this.item = null;
    }

    /**
     * Only scrolling lets go. Distance from the end does not, as new items make that grow before the list can follow.
     * @type {VirtualGoal['watchUser']}
     */
    watchUser(view, total, stick) {
      if (this.item === null && !stick) {
        return;
      }
      const { position, atLimit } = this.#viewport.scrolled();
      const moved = position - this.#restingAt;
      const atEnd = atLimit || view.start + view.size >= total - END_SLACK;
      if (atEnd ? stick || this.item === Infinity : this.item === Infinity && moved > 0) {
        this.item = Infinity;
        this.#arrived = true;
        this.#restingAt = position;
      } else if (Math.abs(moved) >= 1) {
        this.release();
      }
    }

    /**
     * Where the goal's start belongs.
     * @type {VirtualGoal['positionIn']}
     */
    positionIn(view, total, assumedSize) {
      const end = view.start + view.size;
      if (this.item === null || this.item === Infinity) {
        // A user who has scrolled on, to what follows the list, is not pulled back.
        return Math.min(end - this.#items.footerSize(), this.#arrived ? Math.max(total, view.size) : Infinity);
      }
      const start = view.start + this.#items.headerSize(this.item);
      const latest = end - (this.#items.sizeOf(this.item) ?? assumedSize);
      return this.#alignment === 'end' ? latest : this.#alignment === 'center' ? (start + latest) / 2 : start;
    }

    /**
     * Removes what rounding has left over millions of pixels, by measuring near the view.
     * @type {VirtualGoal['land']}
     */
    land(view, offset) {
      const container = this.#items.container;
      if (this.item === null || !container?.firstElementChild) {
        return;
      }
      const item = this.#items.element(this.item);
      if (item || this.item === Infinity) {
        const lead = item ? this.#viewport.lead(item) : this.#viewport.trail(container.lastElementChild ?? container);
        const error = lead - this.#viewport.lead(container.firstElementChild) - view().start - offset;
        this.#viewport.keepingScroll(() => {}, error);
      }
      this.#arrived = true;
      this.#restingAt = this.#viewport.scrolled().position;
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Goal = Goal;
})();
