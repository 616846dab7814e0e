// Reads the rows in a grid, and puts others there without the server.
(() => {
  'use strict';

  const NO_UPDATE = -1;

  /**
   * All of a row's data that the grid turns into attributes and part names, but for its tick.
   * @param {GridItem} item
   */
  const lookOf = (item) =>
    JSON.stringify([item.part, item.style, item.selectable, item.dragDisabled, item.dropDisabled]);

  /**
   * Grid's own redraw writes every cell's part names again, and restyling for that is a third of a turn.
   * @param {GridElement} grid
   * @param {GridRow} row
   * @param {GridItem} item
   * @returns {boolean} whether the new item differs only in its cells' content, which is then drawn
   */
  function swapContent(grid, row, item) {
    const cells = /** @type {GridCell[]} */ ([...row.children]).filter((cell) => cell._column);
    const alike =
      row._item &&
      lookOf(row._item) === lookOf(item) &&
      row.hasAttribute('selected') === Boolean(item.selected) &&
      !item.detailsOpened &&
      !row.matches('[details-opened], [loading]');
    if (!alike || !grid.__getRowModel || cells.length === 0 || !cells.every((cell) => cell._renderer)) {
      return false;
    }
    row._item = item;
    const model = grid.__getRowModel(row);
    cells.forEach((cell) => cell._renderer?.call(cell._column, cell._content, cell._column, model));
    return true;
  }

  /** @type {InstantRows['read']} */
  function read(grid) {
    const able = ['set', 'updateSize'].every((name) => name in (grid.$connector ?? {}));
    return able ? grid._dataProviderController?.rootCache?.items?.slice(0, grid.size).filter(Boolean) : undefined;
  }

  /** @type {InstantRows['put']} */
  function put(grid, items) {
    // Never a size that reaches past the rows, or the grid would ask for more.
    grid.$connector?.updateSize(Math.min(grid.size, items.length));
    grid.$connector?.set(0, items);
    grid.$connector?.updateSize(items.length);
    // If Flow set a greater size first, the grid waits for rows that the server will not send.
    if (grid.$connector?.hasRootRequestQueue?.()) {
      grid.$connector.confirm(NO_UPDATE);
    }
    // Vaadin 24 has now redrawn only the rows whose key is unchanged.
    const rows = /** @type {GridRow[]} */ ([...(grid.$?.items.children ?? [])]);
    const stale = rows.filter((row) => !row.hidden && items[row.index] && row._item?.key !== items[row.index].key);
    if (!stale.every((row) => swapContent(grid, row, items[row.index]))) {
      grid.requestContentUpdate();
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).instantRows = { read, put };
})();
