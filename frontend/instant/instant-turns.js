// Holds a grid's neighbouring pages, and paints one as soon as the pager is clicked. The click goes to the server as
// ever. Once all is answered, the grid shows what the server says, whatever was painted before.
(() => {
  'use strict';

  /**
   * @typedef {object} Page
   * @property {GridItem[]} rows
   * @property {number} until when it grows too old to be painted ahead
   * @property {string} [singleTick] the row that Grid's single selection has, until the user picks another
   */

  /** A page's token starts with its number. @param {string} token */
  const numberOf = (token) => parseInt(token);

  /** @param {Iterable<string>} keys */
  const itemsOf = (keys) => [...keys].map((key) => ({ key }));

  /** @param {GridElement} grid */
  const hasAutoWidth = (grid) =>
    /** @type {GridColumn[]} */ ([...grid.querySelectorAll('vaadin-grid-column')]).some((column) => column.autoWidth);

  const isServerBusy = () => Object.values(window.Vaadin.Flow.clients).some((client) => client.isActive?.());

  class HeldPages {
    /** @type {Map<string, Page>} */
    pages = new Map();
    /** The server's page number, the token of the rows that it has on show, and those that may be painted ahead. */
    server = { page: 0, shown: '', tokens: /** @type {string[]} */ ([]) };
    /** The token of the rows in the grid. */
    painted = '';
    /** The server's page and those painted since, while it has yet to answer. @type {string[]} */
    trail = [];
    /** A click is on its way whose outcome is not known here, so no later one can be foreseen. */
    outrun = false;
    watching = false;
    /** @type {Set<HTMLElement>} */
    redrawnParts = new Set();

    /** @param {GridElement} grid */
    constructor(grid) {
      this.grid = grid;
      this.ticks = new window.Pagewise.Ticks(grid, () => this.watching);
      grid.addEventListener('active-item-changed', () => this.pages.forEach((page) => delete page.singleTick));
    }

    /**
     * @param {string} token
     * @param {number} millis
     * @param {GridItem[]} rows
     */
    hold(token, millis, rows) {
      /** @type {Page} */
      const page = { rows, until: Date.now() + millis };
      this.pages.set(token, page);
      return page;
    }

    /** @param {string} state */
    hear(state) {
      const [page, shown = '', ...others] = state.split(' ');
      if (!shown && this.trail.length > 0) {
        // Instant turns are off now, and no copy is known to be of the server's rows.
        this.grid.dispatchEvent(new CustomEvent('pagewise-missing'));
      }
      this.server = { page: Number(page), shown, tokens: [shown, ...others] };
      if (this.trail.includes(shown)) {
        this.trail = this.trail.slice(this.trail.indexOf(shown));
      } else {
        this.trail = [];
        this.outrun = this.watching;
      }
      this.show();
    }

    /** @param {HTMLElement} button */
    click(button) {
      const from = this.trail.at(-1) ?? this.server.shown;
      const step = this.step();
      const target = window.Pagewise.instantPager.targetOf(button, this.server.page + step, step);
      if (target === this.server.page + step) {
        return;
      }
      const token = this.server.tokens.find((held) => numberOf(held) === target) ?? '';
      const foreseeable = !this.outrun && numberOf(this.server.shown) === this.server.page;
      // On its way here the server drops all but the neighbours of each page, and their components with them.
      const staysHeld = this.trail.every((passed) => Math.abs(numberOf(passed) - target) <= 1);
      if (foreseeable && staysHeld && Date.now() < (this.pages.get(token)?.until ?? 0)) {
        this.trail.push(from, token);
        this.show();
        window.Pagewise.toTop(this.grid, true);
        if (hasAutoWidth(this.grid)) {
          window.Pagewise.fitColumns(this.grid, true);
        }
        const links = button.dataset.page && button.closest('pagewise-links');
        if (links instanceof HTMLElement) {
          window.Pagewise.focusCurrentPage(links);
        }
      } else {
        this.outrun = true;
      }
      if (!this.watching) {
        this.watching = true;
        requestAnimationFrame(() => this.watch());
      }
    }

    /** A click that the server ignores or undoes brings no news, so only the end of all requests tells. */
    watch() {
      this.watching = isServerBusy();
      if (this.watching) {
        this.drawPager();
        requestAnimationFrame(() => this.watch());
      } else {
        this.trail = [];
        this.outrun = false;
        this.ticks.atRest();
        this.show();
      }
    }

    /** How many pages the pager is drawn ahead of the server's. */
    step() {
      const step = numberOf(this.trail.at(-1) ?? '') - this.server.page;
      return Math.abs(step) === 1 ? step : 0;
    }

    show() {
      const token = this.trail.at(-1) ?? this.server.shown;
      if (token === this.server.shown) {
        delete this.grid.dataset.pagewiseAhead;
      } else {
        this.grid.dataset.pagewiseAhead = token;
      }
      // The pager first, as drawing rows may lay the page out.
      this.drawPager();
      if (token) {
        this.paint(token);
      }
      this.prune();
    }

    /** @param {string} token */
    paint(token) {
      const { grid } = this;
      const page = this.pages.get(token);
      if (!page) {
        if (token !== this.painted) {
          grid.dispatchEvent(new CustomEvent('pagewise-missing'));
        }
      } else if (token !== this.painted || grid.size !== page.rows.length) {
        // Ticks may have changed since the rows came.
        const ticked = new Set([page.singleTick, ...grid.selectedItems.map((item) => item.key)]);
        page.rows.forEach((row) => (row.selected = ticked.has(row.key)));
        delete page.singleTick;
        this.painted = token;
        window.Pagewise.instantRows.put(grid, page.rows);
      }
    }

    drawPager() {
      const { grid } = this;
      const { instantPager } = window.Pagewise;
      const ahead = grid.dataset.pagewiseAhead;
      if (ahead) {
        const root = /** @type {ParentNode} */ (grid.getRootNode());
        const parts = root.querySelectorAll(`[data-pagewise-pager="${grid.dataset.pagewiseInstant}"]`);
        parts.forEach((part) => this.redrawnParts.add(/** @type {HTMLElement} */ (part)));
      }
      if (this.redrawnParts.size > 0) {
        this.redrawnParts.forEach((part) => instantPager.draw(part, this.step()));
        instantPager.drawPageCheckbox(grid, ahead ? this.pages.get(ahead)?.rows : undefined);
      }
      if (this.trail.length === 0) {
        this.redrawnParts.clear();
      }
    }

    /** Drops the pages that the server no longer names, or that have grown too old, and their ticks. */
    prune() {
      const keysOfPages = () => new Set([...this.pages.values()].flatMap(({ rows }) => rows.map((row) => row.key)));
      const before = keysOfPages();
      let due = Infinity;
      for (const [token, { until }] of this.pages) {
        if (token === this.server.shown || token === this.trail.at(-1)) {
          continue;
        }
        if (this.server.tokens.includes(token) && Date.now() < until) {
          due = Math.min(due, until);
        } else {
          this.pages.delete(token);
        }
      }
      const left = keysOfPages();
      const gone = this.grid.selectedItems.filter(({ key }) => before.has(key) && !left.has(key));
      const inGrid = new Set(window.Pagewise.instantRows.read(this.grid)?.map((row) => row.key));
      this.grid.$connector?.doDeselection(
        gone.filter(({ key }) => !inGrid.has(key)),
        false,
      );
      clearTimeout(this.timer);
      if (due < Infinity) {
        this.timer = setTimeout(() => this.prune(), due - Date.now());
      }
    }
  }

  /** @type {WeakMap<Element, HeldPages>} */
  const byGrid = new WeakMap();

  /** @param {GridElement} grid */
  function heldBy(grid) {
    const held = byGrid.get(grid) ?? new HeldPages(grid);
    byGrid.set(grid, held);
    return held;
  }

  /**
   * Takes a copy of the rows that the server has just put on show.
   * @param {GridElement} grid
   * @param {string} token
   * @param {number} millis
   */
  function holdShown(grid, token, millis) {
    const rows = window.Pagewise.instantRows.read(grid);
    const held = heldBy(grid);
    held.painted = token;
    held.ticks.rowsReplaced();
    if (rows) {
      held.hold(token, millis, rows);
    } else {
      grid.dispatchEvent(new CustomEvent('pagewise-cannot-hold'));
    }
  }

  /**
   * @param {GridElement} grid
   * @param {string} token
   * @param {number} millis
   * @param {boolean} single whether the grid has its own single selection, where a tick also opens the row's details
   * @param {GridItem[]} rows
   */
  function holdRows(grid, token, millis, single, rows) {
    const page = heldBy(grid).hold(token, millis, rows);
    const ticked = rows.filter((row) => row.selected).map((row) => row.key);
    if (single) {
      page.singleTick = ticked[0];
    } else {
      grid.$connector?.doSelection(itemsOf(ticked), false);
    }
  }

  /**
   * @param {GridElement} grid
   * @param {GridItem[]} rows newer forms of rows that the server has on show
   */
  function updateRows(grid, rows) {
    const newer = new Map(rows.map((row) => [row.key, row]));
    heldBy(grid).pages.forEach((page) => (page.rows = page.rows.map((row) => newer.get(row.key) ?? row)));
    grid.$connector?.updateFlatData(rows);
  }

  // On the window, so that Flow has read the clicked link before it is redrawn.
  window.addEventListener('click', (event) => {
    const button = event.composedPath().find((node) => node instanceof HTMLButtonElement);
    const part = /** @type {HTMLElement | null | undefined} */ (button?.closest('[data-pagewise-pager]'));
    if (!button || !part || button.matches('[data-stand-in], :disabled, [inert] *')) {
      return;
    }
    // Behind a modal dialog, which only a script or a shortcut can reach.
    if (getComputedStyle(button).pointerEvents === 'none') {
      return;
    }
    const root = /** @type {ParentNode} */ (part.getRootNode());
    const grid = root.querySelector(`[data-pagewise-instant="${part.dataset.pagewisePager}"]`);
    if (grid) {
      byGrid.get(grid)?.click(button);
    }
  });

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), {
    holdShown,
    holdRows,
    updateRows,
    holdPages: (/** @type {GridElement} */ grid, /** @type {string} */ state) => heldBy(grid).hear(state),
    hasTurnedAhead: (/** @type {Element} */ grid) => Boolean(byGrid.get(grid)?.trail.length),
  });
})();
