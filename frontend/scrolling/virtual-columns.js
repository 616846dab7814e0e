// How many columns a virtual gallery has: as many as fit, but no more than the limit on rendered items can fill.
(() => {
  'use strict';

  /** Rows that have grown this much, by late images, say, may leave room for more columns. */
  const GROWTH = 1.5;

  /** @param {Block} block */
  const rowSize = (block) => (block.starts.length > 0 ? block.length / block.starts.length : 0);

  /** @implements {VirtualColumns} */
  class Columns {
    count = 1;
    /** Fewer columns can mean higher rows, which would allow more columns again. So a cap stays while its cause does. */
    #cap = { columns: Infinity, room: '', rowSize: 0 };

    /** @type {VirtualColumns['fit']} */
    fit(items, minWidth, gap, viewSize, maxItems) {
      if (!minWidth) {
        this.count = 1;
        return items.measure(1);
      }
      // A spacer spans the columns, whatever padding the container has.
      const width = items.container?.firstElementChild?.clientWidth ?? 0;
      const fitting = Math.max(1, Math.min(maxItems, Math.floor((width + gap) / (minWidth + gap))));
      const room = `${fitting} ${Math.round(viewSize)}`;
      const capped = room === this.#cap.room;
      this.count = capped ? this.#cap.columns : fitting;
      let block = items.measure(this.count);
      if (capped && rowSize(block) > GROWTH * this.#cap.rowSize) {
        this.#cap.room = '';
        return this.fit(items, minWidth, gap, viewSize, maxItems);
      }
      // A row can be partly in view at each edge.
      const fillable = Math.max(1, Math.floor(maxItems / (Math.ceil(viewSize / rowSize(block)) + 2)));
      if (rowSize(block) > 0 && fillable < this.count) {
        this.count = fillable;
        block = items.measure(fillable);
        this.#cap = { columns: fillable, room, rowSize: rowSize(block) };
      } else if (!capped) {
        this.#cap.room = '';
      }
      return block;
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Columns = Columns;
})();
