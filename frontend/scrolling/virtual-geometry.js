// The arithmetic of virtual scrolling, free of the DOM.
//
// A list is a spacer, the rendered block, and another spacer. Only the block is ever measured, so memory does not grow
// with the distance scrolled. Near the block, one pixel of scrolling is one pixel of items; the spacers only have to be
// about right, and are corrected together with the scroll position when they have drifted too far.
//
// Indexes count lines here. A line is one item, or one row of a gallery.
(() => {
  'use strict';

  /** The server renders no more at once. */
  const MAX_ITEMS = 500;

  /** Browsers cap the size of an element; all of them allow this much. */
  const MAX_EXTENT = 8_000_000;

  /** A longer list is squeezed, except for this much at each end, so that the ends line up with the scroller's. */
  const TRUE_EDGE = 20_000;

  /** @type {VirtualGeometry['startsOf']} */
  function startsOf(sizes, columns, gap) {
    const items = sizes.split(',').flatMap((run) => {
      const [size, times = 1] = run.split('*').map(Number);
      return Array(times).fill(size);
    });
    const starts = [0];
    for (let first = 0; first < items.length; first += columns) {
      starts.push(starts[starts.length - 1] + Math.max(...items.slice(first, first + columns)) + gap);
    }
    return starts;
  }

  /**
   * The length of all lines before an index, unsqueezed.
   * @type {VirtualGeometry['lengthBefore']}
   */
  function lengthBefore({ starts, count, size }, index) {
    if (!starts || index <= 0) {
      return index * size;
    }
    const line = Math.min(count - 1, Math.floor(index));
    return starts[line] + (index - line) * (starts[line + 1] - starts[line]);
  }

  /**
   * The fractional index that lies some pixels after the start of a line.
   * @type {VirtualGeometry['advance']}
   */
  function advance(scale, index, pixels) {
    const { starts, count, size } = scale;
    if (!starts) {
      return index + pixels / size;
    }
    const length = lengthBefore(scale, index) + pixels;
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      [low, high] = starts[middle] <= length ? [middle, high] : [low, middle - 1];
    }
    return low + (length - starts[low]) / (starts[low + 1] - starts[low]);
  }

  /** @param {Scale} scale */
  function extent(scale) {
    return Math.min(lengthBefore(scale, scale.count), MAX_EXTENT);
  }

  /**
   * Maps a position on one length to another, keeping both edges true to size.
   * @param {number} position
   * @param {number} from
   * @param {number} to
   */
  function project(position, from, to) {
    if (from === to || position <= TRUE_EDGE) {
      return position;
    }
    if (position >= from - TRUE_EDGE) {
      return to - (from - position);
    }
    return TRUE_EDGE + ((position - TRUE_EDGE) * (to - 2 * TRUE_EDGE)) / (from - 2 * TRUE_EDGE);
  }

  /**
   * @param {Scale} scale
   * @param {number} index
   */
  function idealPosition(scale, index) {
    return project(lengthBefore(scale, index), lengthBefore(scale, scale.count), extent(scale));
  }

  /** @type {VirtualGeometry['indexAfterJump']} */
  function indexAfterJump(scale, position, total) {
    const ideal = total > 0 ? (position * extent(scale)) / total : 0;
    return advance(scale, 0, project(ideal, extent(scale), lengthBefore(scale, scale.count)));
  }

  /**
   * The fractional index at an offset from the block's start, estimated outside the block.
   * @type {VirtualGeometry['indexAt']}
   */
  function indexAt(block, offset, scale) {
    if (offset < 0 || block.starts.length === 0) {
      return advance(scale, block.first, offset);
    }
    if (offset >= block.length) {
      return advance(scale, block.first + block.starts.length, offset - block.length);
    }
    const item = Math.max(
      0,
      block.starts.findLastIndex((start) => start <= offset),
    );
    const length = (block.starts[item + 1] ?? block.length) - block.starts[item];
    return block.first + item + Math.max(0, offset - block.starts[item]) / Math.max(1, length);
  }

  /**
   * Where an item starts, from the block's start, estimated outside the block.
   * @type {VirtualGeometry['offsetOf']}
   */
  function offsetOf(block, index, scale) {
    const [edge, offset] = index < block.first ? [block.first, 0] : [block.first + block.starts.length, block.length];
    return block.starts[index - block.first] ?? offset + lengthBefore(scale, index) - lengthBefore(scale, edge);
  }

  /**
   * Sizes the spacers so that the anchor stays where it is on screen, given that the scroller then moves by `scrollBy`.
   * With `exact`, no drift is tolerated. Without an anchor the block is out of view and goes to its ideal place.
   * @type {VirtualGeometry['place']}
   */
  function place(scale, block, anchor, total, exact) {
    const end = block.first + block.starts.length;
    const idealBefore = idealPosition(scale, block.first);
    const idealAfter = Math.max(0, extent(scale) - idealPosition(scale, end));
    /**
     * @param {number} size
     * @param {number} ideal
     */
    const settle = (size, ideal) => (exact || Math.abs(size - ideal) > ideal / 2 ? ideal : size);

    const wanted = anchor ? anchor.position - offsetOf(block, anchor.index, scale) : idealBefore;
    const settled = settle(wanted, idealBefore);
    // Scroll positions are whole pixels, so the spacer takes the fraction.
    const before = settled < 1 ? settled : wanted + Math.round(settled - wanted);
    const after = before === wanted ? settle(total - before - block.length, idealAfter) : idealAfter;
    return { before, after, scrollBy: before - wanted };
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).geometry = {
    MAX_ITEMS,
    startsOf,
    lengthBefore,
    advance,
    indexAfterJump,
    indexAt,
    offsetOf,
    place,
  };
})();
