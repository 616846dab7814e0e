// Live data: the refresh interval, and the focus while rows are redrawn under it.
(() => {
  'use strict';

  const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';

  /**
   * Where the focus last was in a grid or list. It must be known beforehand, as a redraw has already taken it away.
   * @type {{ host: Element, key: string, row: number, cell: number, nth: number } | null}
   */
  let latest = null;

  /**
   * Resolves after a delay, but not while the tab is hidden.
   * @param {number} delay
   * @returns {Promise<boolean>}
   */
  async function whenVisibleAfter(delay) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    while (document.hidden) {
      await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));
    }
    return true;
  }

  /**
   * A grid's rows with their cells, or a list's items with their elements.
   * @param {Element} host
   * @returns {[string, Element[]][]}
   */
  function rowsOf(host) {
    const body = /** @type {GridElement} */ (host).$?.items;
    if (body) {
      const rows = /** @type {GridRow[]} */ ([...body.children]).filter((row) => !row.hidden);
      rows.sort((one, other) => one.index - other.index);
      return rows.map((row) => [row._item?.key ?? '', [row, ...row.children]]);
    }
    const items = [...(host.querySelector('[data-pagewise-items]')?.children ?? [])];
    const keyOf = (/** @type {Element} */ item) => item.getAttribute('data-pagewise-key') ?? '';
    return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
  }

  /**
   * A cell, and what can take the focus in it.
   * @param {Element} cell
   */
  function placesIn(cell) {
    const slotted = cell.querySelector(':scope > slot');
    const contents = slotted instanceof HTMLSlotElement ? slotted.assignedElements() : [cell];
    return [cell, ...contents.flatMap((content) => [...content.querySelectorAll(FOCUSABLE)])];
  }

  /** @param {FocusEvent} event */
  function remember(event) {
    const path = event.composedPath();
    const host = path
      .map((node) => (node instanceof ShadowRoot ? node.host : node))
      .find((node) => node instanceof Element && node.matches('vaadin-grid, pagewise-list'));
    latest = null;
    for (const [row, [key, cells]] of (host instanceof Element ? rowsOf(host) : []).entries()) {
      const cell = cells.findLastIndex((candidate) => path.includes(candidate));
      if (host instanceof Element && key && cell >= 0) {
        const nth = placesIn(cells[cell]).findLastIndex((place) => path.includes(place));
        latest = { host, key, row, cell, nth };
      }
    }
  }

  /**
   * Gives the focus back to its row, which may have moved or have new components. If the row has gone, it stays near.
   * @param {HTMLElement} host
   */
  function keepFocus(host) {
    const was = latest;
    const restore = () => {
      const active = document.activeElement;
      if (was?.host !== host || latest === null || (active !== document.body && !host.contains(active))) {
        return;
      }
      const rows = rowsOf(host);
      const cells = rows.find(([key]) => key === was.key)?.[1];
      if (cells || active === document.body) {
        const places =
          (cells ?? (rows[was.row] ?? rows.at(-1))?.[1])?.slice(was.cell, was.cell + 1).flatMap(placesIn) ?? [];
        const place = /** @type {HTMLElement | undefined} */ (places[was.nth] ?? places[0]);
        if (!place) {
          window.Pagewise.focusRows(host);
        } else if (!place.matches(':focus-within') || (was.nth === 0 && !place.matches(':focus'))) {
          place.focus({ preventScroll: true });
        }
      }
    };
    // After the rest of this response, and once more when components have found their cells.
    setTimeout(() => {
      restore();
      requestAnimationFrame(() => latest?.key === was?.key && restore());
    });
  }

  // A move from one cell to the next stays within the grid's shadow root, so that is listened to as well.
  document.addEventListener('focusin', (event) => {
    remember(event);
    const grid = event.target instanceof Element ? event.target.closest('vaadin-grid.pagewise-rows') : null;
    grid?.shadowRoot?.addEventListener('focusin', /** @type {EventListener} */ (remember));
  });
  document.addEventListener(
    'pointerdown',
    (event) => {
      if (latest && !event.composedPath().includes(latest.host)) {
        latest = null;
      }
    },
    true,
  );

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { whenVisibleAfter, keepFocus });
})();
