// Grid's own selection ticks a row at once, and the server never confirms that. Rows that were already on their way
// then wipe the tick, though the server goes on to select the row. Where that may have happened, this asks the server.
(() => {
  'use strict';

  /** @implements {InstantTicks} */
  class Ticks {
    /** A tick has changed since the pager was clicked. */
    changed = false;
    /** Rows came after that. An answer may wipe later ticks in turn, so each of those asks again. */
    inDoubt = false;

    /**
     * @param {GridElement} grid
     * @param {() => boolean} isTurning whether the server has yet to come to rest after a click on the pager
     */
    constructor(grid, isTurning) {
      this.grid = grid;
      grid.addEventListener('selected-items-changed', () => {
        this.changed = isTurning();
        this.askIfInDoubt();
      });
    }

    rowsReplaced() {
      this.inDoubt = this.changed;
      this.askIfInDoubt();
    }

    atRest() {
      this.changed = false;
      this.inDoubt = false;
    }

    askIfInDoubt() {
      if (this.inDoubt) {
        this.grid.dispatchEvent(new CustomEvent('pagewise-ask-ticks'));
      }
    }
  }

  /**
   * @param {GridElement} grid
   * @param {string} selected keys joined by commas
   * @param {string} unselected keys joined by commas
   */
  function correctTicks(grid, selected, unselected) {
    const ticked = new Set(grid.selectedItems.map((item) => item.key));
    /**
     * @param {string} keys
     * @param {boolean} right
     */
    const wrong = (keys, right) =>
      keys
        .split(',')
        .filter((key) => key && ticked.has(key) !== right)
        .map((key) => ({ key }));
    grid.$connector?.doDeselection(wrong(unselected, false), false);
    grid.$connector?.doSelection(wrong(selected, true), false);
  }

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { Ticks, correctTicks });
})();
