// The little that paging needs in the browser: scrolling, focus, measuring and the URL.
(() => {
  'use strict';

  const RESIZE_QUIET_MS = 150;
  const NAVIGATION_WAIT_MS = 1000;
  const CLOSING_WAIT_MS = 600;
  const ROWS_WAIT_FRAMES = 120;
  /** Of a row, so that a rounding error does not cost one that fits exactly. */
  const ROUNDING_SLACK = 0.001;

  let latestQueryWrite = 0;

  /** Resolves when the React router has taken the latest step that it was asked to take. */
  let routerArrival = Promise.resolve();

  /** @type {WeakSet<Element>} */
  const columnsSizedByUser = new WeakSet();

  /** @type {WeakMap<Element, ResizeObserver>} */
  const heightWatchers = new WeakMap();

  /**
   * Resolves after a delay; with none, once the current response has been painted.
   * @param {number} delay
   * @returns {Promise<boolean>}
   */
  function afterPaint(delay) {
    return new Promise((resolve) => {
      const wait = () => setTimeout(resolve, delay, true);
      if (delay === 0 && !document.hidden) {
        requestAnimationFrame(wait);
      } else {
        wait();
      }
    });
  }

  /**
   * How many pixels on screen one of an element's own pixels takes, under CSS zoom and transforms. Client rectangles
   * are in the former and all other sizes in the latter, so a rectangle is divided by this. The longer the element, the
   * more exact it is.
   * @type {Window['Pagewise']['scaleOf']}
   */
  function scaleOf(element, horizontal) {
    const rect = element.getBoundingClientRect();
    const [shown, own] = horizontal ? [rect.width, element.offsetWidth] : [rect.height, element.offsetHeight];
    // The own size is rounded.
    return own === 0 || Math.abs(shown - own) < 1 ? 1 : shown / own;
  }

  /** @param {Element} element */
  function isTopHidden(element) {
    const top = element.getBoundingClientRect().top + 1;
    /** @type {Element | null} */
    let node = element;
    while (node && top >= 0) {
      node = node.assignedSlot ?? node.parentElement ?? /** @type {ShadowRoot} */ (node.getRootNode()).host ?? null;
      if (node && node !== document.scrollingElement && node.scrollTop > 0 && top < node.getBoundingClientRect().top) {
        return true;
      }
    }
    return top < 0;
  }

  /**
   * @param {HTMLElement | GridElement} element a grid or a list
   * @param {boolean} [ahead] whether this is an instant turn; the server's call for the same turn then does nothing
   */
  function toTop(element, ahead) {
    if (!ahead && window.Pagewise.hasTurnedAhead?.(element)) {
      return;
    }
    // In the next frame, where reading positions costs no extra layout.
    requestAnimationFrame(() => {
      if (!('scrollToIndex' in element)) {
        element.scrollTop = 0;
      } else if (element.$?.table.scrollTop) {
        element.scrollToIndex(0);
      }
      if (!element.hasAttribute('data-pagewise-stay') && isTopHidden(element)) {
        element.scrollIntoView({ block: 'start', inline: 'nearest' });
      }
    });
  }

  /**
   * @param {GridElement} grid
   * @param {number[]} path the row's index, and in a tree one for each further level
   */
  function scrollToRow(grid, ...path) {
    // The page's rows may come later in this response.
    requestAnimationFrame(() => grid.scrollToIndex(...path));
  }

  /**
   * Fits the auto-width columns to the rows that this response brings.
   * @param {GridElement} grid
   * @param {boolean} onlyWider so that columns do not jump back and forth from page to page
   */
  async function fitColumns(grid, onlyWider) {
    let frames = 0;
    do {
      await new Promise(requestAnimationFrame);
    } while (grid.loading && ++frames < ROWS_WAIT_FRAMES);
    const columns = /** @type {GridColumn[]} */ ([...grid.querySelectorAll('vaadin-grid-column')]);
    const before = columns.map((column) => column.width);
    grid.recalculateColumnWidths();
    columns.forEach((column, index) => {
      const narrower = before[index]?.endsWith('px') && parseFloat(column.width ?? '') < parseFloat(before[index]);
      if (!onlyWider) {
        columnsSizedByUser.delete(column);
      } else if (narrower || columnsSizedByUser.has(column)) {
        column.width = before[index];
      }
    });
  }

  /**
   * @param {GridElement} grid
   * @returns {number} how many rows fit; 0 while the grid is hidden or has no row to measure
   */
  function fittingRows(grid) {
    const rows = [...(grid.$?.items.children ?? [])].filter((row) => !row.matches('[details-opened]'));
    const scale = scaleOf(grid, false);
    const heights = rows.map((row) => row.getBoundingClientRect().height / scale).filter((height) => height > 0);
    if (!grid.$ || heights.length === 0 || grid.clientHeight === 0) {
      return 0;
    }
    const room = grid.$.table.clientHeight - grid.$.header.offsetHeight - grid.$.footer.offsetHeight;
    const fitting = Math.floor(room / Math.max(...heights) + ROUNDING_SLACK);
    // A grid whose height is 0 still takes its minimum height, which is that of one row.
    return fitting > 1 ? fitting : 0;
  }

  /**
   * Reports how many rows fit, once resizing has come to rest.
   * @param {GridElement} grid
   * @param {boolean} on
   */
  function watchHeight(grid, on) {
    heightWatchers.get(grid)?.disconnect();
    if (!on) {
      return;
    }
    let timer = 0;
    let measuredFor = '';
    let reported = 0;
    const report = () => {
      // Only a new height is reason to measure, or pages with uneven rows would keep resizing each other.
      const heights = [grid.clientHeight, grid.$?.header.offsetHeight, grid.$?.footer.offsetHeight].join();
      const rows = heights === measuredFor ? 0 : fittingRows(grid);
      if (rows > 0) {
        measuredFor = heights;
        if (rows !== reported) {
          reported = rows;
          grid.dispatchEvent(new CustomEvent('pagewise-fit', { detail: rows }));
        }
      }
    };
    const observer = new ResizeObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(report, RESIZE_QUIET_MS);
    });
    heightWatchers.set(grid, observer);
    requestAnimationFrame(() =>
      [grid, grid.$?.header, grid.$?.footer, grid.$?.items].forEach((part) => part && observer.observe(part)),
    );
  }

  /** @param {Element} area */
  function hasOrLostFocus(area) {
    return document.activeElement === document.body || area.contains(document.activeElement);
  }

  /**
   * The link that was activated may now show another page.
   * @param {HTMLElement} links
   */
  function focusCurrentPage(links) {
    if (hasOrLostFocus(links)) {
      /** @type {HTMLElement | null} */ (links.querySelector('[aria-current]'))?.focus({ preventScroll: true });
    }
  }

  /**
   * Moves the focus to a neighbour when the button that had it is gone.
   * @param {HTMLElement} element
   */
  function keepFocusNear(element) {
    const area = element.closest('pagewise-controls, pagewise-selection-bar') ?? element.parentElement;
    if (area && document.activeElement === document.body) {
      [...area.querySelectorAll('button')].find((button) => button.offsetParent)?.focus({ preventScroll: true });
    }
  }

  /** @param {HTMLElement} host a grid or a list */
  function focusRows(host) {
    /** @type {GridElement} */ (host)._itemsFocusable?.focus({ preventScroll: true });
    if (!host.matches(':focus-within')) {
      host.tabIndex = host.hasAttribute('tabindex') ? host.tabIndex : -1;
      host.focus({ preventScroll: true });
    }
  }

  /**
   * Takes the focus to the rows if a dialog or a notice has closed, and what had the focus before cannot take it back.
   * @param {HTMLElement} host a grid or a list
   */
  async function catchFocus(host) {
    for (let waited = 0; waited < CLOSING_WAIT_MS; waited += 50) {
      await afterPaint(50);
      if (document.activeElement === document.body || document.activeElement?.matches('[disabled]')) {
        focusRows(host);
      }
    }
  }

  /** @param {HTMLElement} field */
  function useNumericKeyboard(field) {
    requestAnimationFrame(() => field.querySelector('input')?.setAttribute('inputmode', 'numeric'));
  }

  /** @param {string} href relative to the application's root */
  function isAt(href) {
    /** @param {URL} url */
    const canonical = (url) => {
      url.searchParams.sort();
      return `${url.pathname.replace(/\/$/, '')}?${url.searchParams}`;
    };
    return canonical(new URL(href, document.baseURI)) === canonical(new URL(location.href));
  }

  /**
   * Gives up after a while, since a navigation may be refused or redirected.
   * @param {string} href relative to the application's root
   */
  async function arriveAt(href) {
    for (let waited = 0; !isAt(href) && waited < NAVIGATION_WAIT_MS; waited += 20) {
      await afterPaint(20);
    }
  }

  /**
   * Resolves once the URL is what the application has made it. Both routers change it some time after they are told to.
   * @param {string} destination if not empty, the URL of a navigation that may not have finished
   */
  async function routerAtRest(destination) {
    // First the rest of this response, and then the timers that it has set.
    await Promise.resolve();
    await new Promise((resolve) => setTimeout(resolve));
    if (destination) {
      await arriveAt(destination);
    }
    for (let awaited; awaited !== routerArrival; await awaited) {
      awaited = routerArrival;
    }
  }

  /**
   * Replaces some query parameters, and keeps the others to the letter.
   * @param {string} names the parameters to replace, encoded and joined by "&"
   * @param {string} query their new values
   * @param {boolean} push whether to add a history entry
   * @param {boolean} react whether the React router owns the history
   * @param {string} destination if not empty, the URL of a navigation that the router may not have finished
   */
  async function writeQuery(names, query, push, react, destination) {
    const write = ++latestQueryWrite;
    await routerAtRest(destination);
    const own = new URLSearchParams(names);
    /** @param {string} search */
    const ownValues = (search) =>
      JSON.stringify([...own.keys()].map((name) => new URLSearchParams(search).getAll(name)));
    if (write !== latestQueryWrite || ownValues(location.search) === ownValues(query)) {
      return;
    }
    const others = location.search
      .slice(1)
      .split('&')
      .filter((pair) => !own.has([...new URLSearchParams(pair).keys()][0]));
    const joined = [...others, query].filter(Boolean).join('&');
    const search = joined && `?${joined}`;
    if (react) {
      const path = location.pathname.slice(new URL(document.baseURI).pathname.length);
      const state = history.state?.usr ?? null;
      const detail = { state, url: path + search + location.hash, replace: !push, callback: false };
      window.dispatchEvent(new CustomEvent('vaadin-navigate', { detail }));
    } else {
      history[push ? 'pushState' : 'replaceState'](history.state, '', location.pathname + search + location.hash);
    }
  }

  window.addEventListener('vaadin-navigate', (event) => {
    routerArrival = arriveAt(/** @type {CustomEvent} */ (event).detail.url ?? location.href);
  });
  window.addEventListener(
    'column-resize',
    (event) => {
      const column = /** @type {CustomEvent} */ (event).detail?.resizedColumn;
      if (column instanceof Element) {
        columnsSizedByUser.add(column);
      }
    },
    true,
  );

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), {
    afterPaint,
    scaleOf,
    toTop,
    scrollToRow,
    fitColumns,
    watchHeight,
    focusCurrentPage,
    keepFocusNear,
    focusRows,
    catchFocus,
    useNumericKeyboard,
    writeQuery,
  });
})();
