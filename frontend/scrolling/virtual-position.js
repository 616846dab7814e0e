// Which line of a virtual repeat is where: the anchor that must not move on screen, and the rendered block around it.
(() => {
  'use strict';

  const GUESSED_SIZE = 40;

  const geometry = () => window.Pagewise.geometry;

  /** @implements {VirtualPosition} */
  class Position {
    #state;
    #items;
    #goal;
    #onTarget;
    #columns = new window.Pagewise.Columns();
    #applied = { count: -1, shift: 0, target: '', columns: 1, itemSizes: '', gap: 0 };
    /** @type {Block} */
    #block = { first: 0, starts: [], length: 0 };
    /** @type {Anchor} */
    #anchor = { index: 0, position: 0 };
    /** The item that the anchor stands for, which outlasts a change of columns. */
    anchorItem = 0;
    /** @type {number[] | undefined} */
    #knownStarts;
    /** False from a jump until rows near the anchor arrive. */
    blockAtAnchor = true;
    #measuredSize = 0;
    #before = 0;
    total = 0;

    /**
     * @param {VirtualState} state
     * @param {VirtualItems} items
     * @param {VirtualGoal} goal
     * @param {(focus: number | null) => void} onTarget hears that the server has sent the list somewhere
     */
    constructor(state, items, goal, onTarget) {
      this.#state = state;
      this.#items = items;
      this.#goal = goal;
      this.#onTarget = onTarget;
    }

    get columns() {
      return this.#columns.count;
    }

    get shift() {
      return this.#applied.shift;
    }

    get placed() {
      return this.#applied.count >= 0;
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

    remeasure() {
      this.#measuredSize = 0;
      this.#applied.count = -1;
    }

    /** @type {VirtualPosition['place']} */
    place(view) {
      this.#measure(view);
      const exact = this.#takeState(view);
      const scale = this.#scale;
      const offset = geometry().offsetOf(this.#block, this.#anchor.index, scale);
      this.blockAtAnchor = offset > -3 * view.size && offset < this.#block.length + 3 * view.size;
      const anchor = this.blockAtAnchor ? this.#anchor : null;
      const { before, after, scrollBy } = geometry().place(scale, this.#block, anchor, this.total, exact);
      const anchorInView = this.#anchor.position - view.start;
      this.#before = before;
      this.total = before + this.#block.length + after;
      this.#anchor.position += scrollBy;
      return { before, after, scrollBy, lineSize: scale.size, settled: this.blockAtAnchor && exact, anchorInView };
    }

    /** @type {VirtualPosition['follow']} */
    follow(view, moved) {
      const start = Math.min(this.total, Math.max(0, view.start));
      const inBlock = this.blockAtAnchor && start >= this.#before && start <= this.#before + this.#block.length;
      const atEnd = view.start + view.size >= this.total - 1;

      if (!inBlock && (Math.abs(moved) > 3 * view.size || (Math.abs(moved) >= 1 && (start < 0.5 || atEnd)))) {
        this.#jumpTo(start, atEnd && start > 0);
        return true;
      }
      if (this.blockAtAnchor) {
        const index = Math.floor(this.indexAt(start + 0.5));
        this.#setAnchor(index, this.#before + geometry().offsetOf(this.#block, index, this.#scale));
      }
      return false;
    }

    /** @param {number} position */
    indexAt(position) {
      const scale = this.#scale;
      const index = this.blockAtAnchor
        ? geometry().indexAt(this.#block, position - this.#before, scale)
        : geometry().advance(scale, this.#anchor.index, position - this.#anchor.position);
      return Math.min(scale.count, Math.max(0, index));
    }

    /** @param {View} view */
    #measure(view) {
      const { minColumnWidth, itemSizes } = this.#state;
      const block = this.#columns.fit(this.#items, minColumnWidth, this.#gap, view.size, geometry().MAX_ITEMS);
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
      if (this.#lineOf(this.anchorItem) !== index) {
        this.anchorItem = index * this.#columns.count;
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
      this.anchorItem = Math.max(0, this.anchorItem + shift - applied.shift);
      if (this.anchorItem >= count && count < applied.count) {
        this.#setAnchor(lines, view.start + view.size);
      } else {
        // A row that was partly out of view might be wholly so at its new height.
        const position = columns === applied.columns ? this.#anchor.position : Math.max(0, view.start);
        this.#setAnchor(Math.min(lines, this.#lineOf(this.anchorItem)), position);
      }
      this.#applied = { count, shift, target, columns, itemSizes, gap: this.#gap };
      if (target && target !== applied.target) {
        this.#takeTarget(target, view);
      }
      const held = this.#goal.item;
      if (held !== null) {
        this.anchorItem = Math.min(held, count);
        this.#setAnchor(Math.min(lines, this.#lineOf(held)), this.#goal.positionIn(view, this.total, this.#scale.size));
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
      this.#onTarget(focus ? Math.min(item, count - 1) : null);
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

    /**
     * @param {number} position
     * @param {boolean} atEnd
     */
    #jumpTo(position, atEnd) {
      const scale = this.#scale;
      const index = Math.min(scale.count, geometry().indexAfterJump(scale, position, this.total));
      const line = Math.floor(index);
      const into = Math.round(geometry().lengthBefore(scale, index) - geometry().lengthBefore(scale, line));
      if (atEnd) {
        this.#setAnchor(scale.count, this.total);
      } else {
        // The first item comes after its group's header.
        this.#setAnchor(line, position - into + (line === 0 ? this.#items.headerSize(0) : 0));
      }
      this.blockAtAnchor = false;
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Position = Position;
})();
