// Cards: when a grid is narrow, and which of its cells show beside them. The style sheet hides all others.
(() => {
  'use strict';

  const CHECKBOXES = '[data-pagewise-checkboxes], vaadin-grid-flow-selection-column';

  /** @type {WeakMap<Element, ResizeObserver>} */
  const widthWatchers = new WeakMap();

  /**
   * @param {GridCell} cell
   * @param {boolean} shown
   */
  function show(cell, shown) {
    cell.style.setProperty('--_card-display', shown ? 'flex' : 'none');
  }

  /**
   * Names a cell that stands without its column's header.
   * @param {GridCell} cell
   */
  function label(cell) {
    cell._content?.setAttribute('data-pagewise-label', cell._column?._headerCell?._content?.textContent?.trim() ?? '');
  }

  /**
   * Of the header and the footer, only cells with something in them show.
   * @param {GridElement} grid
   */
  function markCells(grid) {
    /** @param {HTMLElement | undefined} section */
    const rowsOf = (section) =>
      [...(section?.children ?? [])].map((row) => /** @type {GridCell[]} */ ([...row.children]));
    for (const cells of rowsOf(grid.$?.header)) {
      const wanted = '[data-pagewise-page-checkbox], .vaadin-grid-select-all-checkbox, .pagewise-card-sort';
      const filled = cells.filter((cell) => cell._content?.querySelector(`:is(${wanted}):not([hidden])`));
      const isCard = (/** @type {GridCell} */ cell) => cell._column?.hasAttribute('data-pagewise-card');
      cells.forEach((cell) => show(cell, filled.includes(cell) || (filled.length > 0 && !!isCard(cell))));
    }
    for (const cell of rowsOf(grid.$?.footer).flat()) {
      show(cell, !!cell._content?.textContent?.trim());
      label(cell);
    }
    rowsOf(grid.$?.items)
      .flat()
      .filter((cell) => cell.part.contains('pagewise-editor'))
      .forEach(label);
  }

  /** @param {GridElement} grid */
  function decorate(grid) {
    const generateParts = grid.cellPartNameGenerator;
    grid.cellPartNameGenerator = (column, model) => {
      const item = /** @type {Record<string, unknown>} */ (model.item ?? {});
      const edits = item._editing && `_${/** @type {GridColumn} */ (column)?._flowId}_editor` in item;
      return [
        generateParts?.call(grid, column, model),
        column?.hasAttribute('data-pagewise-card') && 'pagewise-card',
        column?.matches(CHECKBOXES) && 'pagewise-checkboxes',
        edits && 'pagewise-editor',
      ]
        .filter(Boolean)
        .join(' ');
    };
    let due = false;
    new MutationObserver(() => {
      if (!due && grid.hasAttribute('data-pagewise-cards')) {
        due = true;
        requestAnimationFrame(() => {
          due = false;
          markCells(grid);
        });
      }
    }).observe(grid, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['hidden', 'data-pagewise-cards'],
    });
  }

  /**
   * Tells the server whether a grid is narrow, now and at each change.
   * @param {GridElement} grid
   * @param {number} breakpoint in pixels; 0 ends the watch
   */
  function watchWidth(grid, breakpoint) {
    if (!widthWatchers.has(grid)) {
      decorate(grid);
    }
    widthWatchers.get(grid)?.disconnect();
    /** @type {boolean | undefined} */
    let reported;
    const observer = new ResizeObserver(() => {
      const narrow = grid.offsetWidth < breakpoint;
      if (grid.offsetWidth > 0 && narrow !== reported) {
        reported = narrow;
        grid.dispatchEvent(new CustomEvent('pagewise-narrow', { detail: narrow }));
      }
    });
    widthWatchers.set(grid, observer);
    if (breakpoint > 0) {
      observer.observe(grid);
    }
  }

  /**
   * @param {GridColumn} column
   * @param {HTMLElement} content
   */
  function showInHeader(column, content) {
    column.headerPartName = 'pagewise-card';
    column.headerRenderer = (root) => root.contains(content) || root.append(content);
  }

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { watchWidth, showInHeader });
})();
