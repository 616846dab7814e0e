// Keeps a tree's scroll position and focus while a response gives it the same page with other data.
(() => {
  'use strict';

  const ROWS_WAIT_FRAMES = 120;
  const MEASURING_FRAMES = 4;

  /**
   * @param {GridElement} grid
   * @returns {GridRow[]} the rendered rows, from the top
   */
  function rowsOf(grid) {
    const rows = /** @type {GridRow[]} */ ([...(grid.$?.items.children ?? [])]);
    return rows.filter((row) => !row.hidden).sort((a, b) => a.index - b.index);
  }

  /**
   * @param {GridElement} grid
   * @param {GridRow} row
   * @returns {number} how far the row starts below the header, in the grid's own pixels
   */
  function offsetOf(grid, row) {
    const top = grid.$?.header.getBoundingClientRect().bottom ?? 0;
    return (row.getBoundingClientRect().top - top) / window.Pagewise.scaleOf(grid, false);
  }

  /**
   * @param {GridLevel | undefined} level
   * @returns {(string | undefined)[]} the keys of the rows whose children count towards the height, on Vaadin 24
   */
  function openKeys(level) {
    return (level?.subCaches ?? []).flatMap((below) => [below.parentItem?.key, ...openKeys(below)]);
  }

  /**
   * @param {GridData} data
   * @param {GridLevel | undefined} level
   * @param {Set<string | undefined>} keys
   */
  function reopen(data, level, keys) {
    level?.items?.forEach((item, index) => {
      const place = item && keys.has(item.key) && data.getItemContext?.(item);
      if (place) {
        data.ensureFlatIndexHierarchy?.(place.flatIndex);
        reopen(data, level.getSubCache?.(index), keys);
      }
    });
  }

  /**
   * @param {GridElement} grid
   * @returns {() => void} puts the top row back, wherever that is by then
   */
  function notePosition(grid) {
    const table = grid.$?.table;
    const top = rowsOf(grid).find((row) => offsetOf(grid, row) + row.offsetHeight > 1);
    // At the very top, new rows are to be seen.
    if (!table?.scrollTop || !top) {
      return () => {};
    }
    const { index: formerIndex, _item: item } = top;
    const offset = offsetOf(grid, top);
    return () => {
      const found = item && grid._dataProviderController?.getItemContext?.(item);
      const index = Math.min(found?.flatIndex ?? formerIndex, (grid._flatSize ?? Infinity) - 1);
      const rendered = () => rowsOf(grid).find((row) => row.index === index);
      if (!rendered()) {
        grid._scrollToFlatIndex?.(index);
      }
      const row = rendered();
      const distance = row ? Math.round(offsetOf(grid, row) - offset) : 0;
      if (distance) {
        table.scrollTop += distance;
      }
    };
  }

  /**
   * Comes ahead of the rows in a response.
   * @param {GridElement} grid
   */
  async function keepTreePlace(grid) {
    const data = grid._dataProviderController;
    const table = grid.$?.table;
    if (!data || !table?.clientHeight) {
      return;
    }
    const open = new Set(openKeys(data.rootCache));
    const restorePosition = notePosition(grid);
    // After the rest of this response, and before it is painted.
    await Promise.resolve();
    reopen(data, data.rootCache, open);
    restorePosition();
    // Vaadin 24 asks for rows far down a level in a request of its own.
    const late = grid.loading;
    if (!late) {
      window.Pagewise.keepFocus(grid);
    }
    // Rows still move as they arrive and are measured. Any other scrolling has the last word.
    let left = table.scrollTop;
    for (let frames = 0, calm = 0; calm < MEASURING_FRAMES && frames < ROWS_WAIT_FRAMES; frames++) {
      await new Promise(requestAnimationFrame);
      if (Math.abs(table.scrollTop - left) >= 1) {
        break;
      }
      restorePosition();
      left = table.scrollTop;
      calm = grid.loading ? 0 : calm + 1;
    }
    if (late) {
      window.Pagewise.keepFocus(grid);
    }
  }

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { keepTreePlace });
})();
