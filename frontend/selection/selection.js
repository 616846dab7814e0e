// Turns clicks and keys in grids and lists into gestures. The server decides what they select.
(() => {
  'use strict';

  const CHECKBOX = '[data-pagewise-checkbox]';
  const PAGE_CHECKBOX = '[data-pagewise-page-checkbox]';
  const INTERACTIVE =
    'a[href], button, input, select, textarea, label, summary, audio, video, vaadin-grid, [contenteditable], ' +
    '[tabindex], [role=button], [role=link], [data-pagewise-ignore], vaadin-grid-tree-toggle:not([leaf])';
  const STEADY_HAND_PX = 4;

  /**
   * What an event hit.
   * @typedef {object} Hit
   * @property {string | undefined} key the row's key, if it was in a row
   * @property {'row' | 'checkbox' | 'page' | 'ignored'} kind
   * @property {HTMLElement | undefined} focusTarget
   */

  /** @type {WeakSet<Element>} */
  const connected = new WeakSet();

  /**
   * @param {Event} event
   * @param {Element} host
   * @returns {HTMLElement[]} the elements from the target up to the host
   */
  function pathWithin(event, host) {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(host)).filter((node) => node instanceof HTMLElement);
  }

  /**
   * Vaadin's fields count as a whole, padding and icons included.
   * @param {Element} element
   */
  function isInteractive(element) {
    return element.matches(INTERACTIVE) || 'focusElement' in element;
  }

  /**
   * @param {Element} host
   * @param {string} gesture
   * @param {string} [key]
   */
  function send(host, gesture, key) {
    host.dispatchEvent(new CustomEvent('pagewise-select', { detail: { gesture, key: key ?? '' } }));
  }

  /**
   * @param {MouseEvent | KeyboardEvent} event
   * @param {boolean} toggles
   */
  function gestureOf(event, toggles) {
    const ctrl = event.ctrlKey || event.metaKey;
    if (event.shiftKey) {
      return ctrl || toggles ? 'CTRL_SHIFT' : 'SHIFT';
    }
    return toggles ? 'CHECKBOX' : ctrl ? 'CTRL' : 'PLAIN';
  }

  /**
   * Text that was highlighted earlier does not count, as a click on it clears it only afterwards.
   * @param {MouseEvent | undefined} press
   * @param {MouseEvent} click
   */
  function hasHighlighted(press, click) {
    const dragged = press && click.detail > 0 && Math.hypot(click.x - press.x, click.y - press.y) > STEADY_HAND_PX;
    return Boolean(dragged && getSelection()?.toString());
  }

  /**
   * @param {HTMLElement} host
   * @param {(event: Event) => Hit} hitOf
   * @param {(event: KeyboardEvent) => Promise<string | undefined>} moveFocus resolves to the newly focused row's key
   */
  function connect(host, hitOf, moveFocus) {
    /**
     * @param {Hit} hit
     * @param {string} gesture
     */
    const activate = (hit, gesture) =>
      hit.kind === 'page' ? send(host, 'TOGGLE_PAGE') : hit.key && send(host, gesture, hit.key);

    /** @type {MouseEvent | undefined} */
    let press;
    let latestRowClick = '';

    /**
     * The browser also clicks at the end of a drag over text, and twice for a double-click.
     * @param {MouseEvent} event
     * @param {Hit} hit
     */
    const isRowClick = (event, hit) => {
      const click = `${gestureOf(event, false)} ${hit.key}`;
      const repeated = event.detail > 1 && click === latestRowClick;
      latestRowClick = click;
      return !repeated && !hasHighlighted(press, event) && !host.hasAttribute('data-pagewise-no-row-clicks');
    };

    /** @param {MouseEvent} event */
    const onMouseDown = (event) => {
      press = event;
      const hit = hitOf(event);
      if (event.shiftKey && hit.key && hit.kind !== 'ignored') {
        // Or the browser would highlight the text between the rows.
        event.preventDefault();
        getSelection()?.removeAllRanges();
        hit.focusTarget?.focus({ preventScroll: true });
      }
    };

    /** @param {MouseEvent} event */
    const onClick = (event) => {
      const hit = hitOf(event);
      if (hit.kind === 'checkbox' || hit.kind === 'page') {
        // Boxes show the server's state only. This also keeps a label from clicking its box a second time.
        event.preventDefault();
      }
      if (hit.kind === 'row' ? isRowClick(event, hit) : hit.kind !== 'ignored') {
        activate(hit, gestureOf(event, hit.kind === 'checkbox'));
      }
    };

    /** @param {KeyboardEvent} event */
    const onKey = (event) => {
      const hit = hitOf(event);
      if (hit.kind === 'ignored' || event.altKey) {
        return;
      }
      const pressed = event.type === 'keydown';
      if (event.key === ' ' && (hit.key || hit.kind === 'page')) {
        // Both halves of the press are taken, since a grid clicks the cell's content on release.
        event.preventDefault();
        if (!pressed) {
          event.stopPropagation();
        } else if (!event.repeat) {
          activate(hit, gestureOf(event, true));
        }
      } else if (pressed && event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        send(host, 'SELECT_PAGE');
      } else if (pressed && event.key.startsWith('Arrow')) {
        moveFocus(event).then(
          (key) => event.shiftKey && key && key !== hit.key && send(host, gestureOf(event, false), key),
        );
      }
    };

    if (!connected.has(host)) {
      connected.add(host);
      host.addEventListener('mousedown', onMouseDown, true);
      host.addEventListener('click', onClick, true);
      host.addEventListener('keydown', onKey, true);
      host.addEventListener('keyup', onKey, true);
    }
  }

  /** @param {Element | null | undefined} row */
  function keyOfGridRow(row) {
    return /** @type {{ _item?: GridItem } | null | undefined} */ (row)?._item?.key;
  }

  /**
   * @param {GridElement} grid
   * @param {Event} event
   * @returns {Hit}
   */
  function hitInGrid(grid, event) {
    const path = pathWithin(event, grid);
    const ownParts = path.filter((node) => node.getRootNode() === grid.shadowRoot);
    const cell = ownParts.find((node) => node.matches('td, th'));
    const content = cell?.querySelector('slot')?.assignedElements()[0];
    const clicked = content ? path.slice(0, Math.max(0, path.indexOf(/** @type {HTMLElement} */ (content)))) : [];
    const key = keyOfGridRow(ownParts.find((node) => node.localName === 'tr'));
    // Space on a cell is Grid's way to press the button in it.
    const pressesChild = event instanceof KeyboardEvent && event.key === ' ' && content?.firstElementChild;
    /** @type {Hit['kind']} */
    let kind = 'row';
    if (cell?.part.contains('details-cell')) {
      kind = 'ignored';
    } else if (content?.querySelector(`:scope > ${PAGE_CHECKBOX}:not([hidden])`)) {
      kind = 'page';
    } else if (content?.querySelector(`:scope > ${CHECKBOX}`)) {
      kind = 'checkbox';
    } else if (clicked.some(isInteractive) || (pressesChild && isInteractive(pressesChild))) {
      kind = 'ignored';
    }
    return { key, kind, focusTarget: cell };
  }

  /** @param {GridElement} grid */
  function decorateGrid(grid) {
    const generateParts = grid.cellPartNameGenerator;
    grid.cellPartNameGenerator = (column, model) =>
      [generateParts?.call(grid, column, model), model.selected && grid.dataset.pagewiseSelectedPart]
        .filter(Boolean)
        .join(' ');
    const announceMode = () =>
      grid.$?.table.setAttribute('aria-multiselectable', String(!grid.hasAttribute('data-pagewise-single')));
    new MutationObserver(announceMode).observe(grid, { attributeFilter: ['data-pagewise-single'] });
    requestAnimationFrame(announceMode);
  }

  /** @param {GridElement} grid */
  function selectInGrid(grid) {
    if (!connected.has(grid)) {
      // After the rest of this response, which sets up the grid's connector.
      queueMicrotask(() => decorateGrid(grid));
    }
    // The grid moves the focus itself.
    const focusedKey = () => keyOfGridRow(grid.shadowRoot?.activeElement?.closest('tr'));
    connect(
      grid,
      (event) => hitInGrid(grid, event),
      () => new Promise((resolve) => setTimeout(() => resolve(focusedKey()))),
    );
  }

  /**
   * @param {GridElement} grid
   * @param {string} selected keys joined by commas
   * @param {string} deselected keys joined by commas
   */
  function markRows(grid, selected, deselected) {
    /** @param {string} keys */
    const items = (keys) => (keys ? keys.split(',').map((key) => ({ key })) : []);
    grid.$connector?.doDeselection(items(deselected), false);
    grid.$connector?.doSelection(items(selected), false);
  }

  /**
   * @param {HTMLElement} list
   * @param {Event} event
   * @returns {Hit}
   */
  function hitInList(list, event) {
    const path = pathWithin(event, list);
    const root = path.findLast((node) => node.hasAttribute('data-pagewise-key'));
    const clicked = root ? path.slice(0, path.indexOf(root)) : path.filter((node) => !node.matches('[role]'));
    const nested = clicked.some((node) => node.hasAttribute('data-pagewise-key'));
    /** @type {Hit['kind']} */
    let kind = 'row';
    if (!nested && clicked.some((node) => node.matches(`${CHECKBOX}, [data-pagewise-checkbox-cell]`))) {
      kind = 'checkbox';
    } else if (nested || clicked.some(isInteractive) || root?.hasAttribute('data-pagewise-ignore')) {
      kind = 'ignored';
    }
    return { key: root?.dataset.pagewiseKey, kind, focusTarget: root && focusTargetOf(root) };
  }

  /**
   * @param {HTMLElement} root
   * @returns {HTMLElement | undefined} what takes the focus for an item; nothing for its further siblings
   */
  function focusTargetOf(root) {
    return root.hasAttribute('aria-selected')
      ? root
      : (/** @type {HTMLElement | null} */ (root.querySelector(`${CHECKBOX}:not([disabled])`)) ?? undefined);
  }

  /**
   * @param {HTMLElement} list
   * @param {KeyboardEvent} event
   */
  async function moveFocusInList(list, event) {
    const container = /** @type {HTMLElement} */ (list.querySelector('[data-pagewise-items]'));
    const roots = /** @type {HTMLElement[]} */ ([...container.querySelectorAll(':scope > [data-pagewise-key]')]);
    const rtl = getComputedStyle(list).direction === 'rtl';
    const forward = event.key === 'ArrowDown' || event.key === (rtl ? 'ArrowLeft' : 'ArrowRight');
    const byRow = list.hasAttribute('data-pagewise-gallery') && /Up|Down/.test(event.key);
    const step = byRow ? getComputedStyle(container).gridTemplateColumns.split(' ').length : 1;
    const current = roots.findIndex((root) => root.contains(document.activeElement));
    const next =
      current < 0
        ? roots.find((root) => focusTargetOf(root) && isInView(root, list))
        : neighbourOf(roots, current, forward ? step : -step);
    if (next) {
      event.preventDefault();
      focusTargetOf(next)?.focus({ preventScroll: true });
      next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    return next?.dataset.pagewiseKey;
  }

  /**
   * @param {HTMLElement[]} roots
   * @param {number} current
   * @param {number} step
   * @returns {HTMLElement | undefined} the nearest item that takes the focus, in steps of a column or a row
   */
  function neighbourOf(roots, current, step) {
    for (let index = current + step; roots[index]; index += step) {
      if (focusTargetOf(roots[index])) {
        return roots[index];
      }
    }
    // A partial last row may have nothing in this column.
    const last = roots.findLast(focusTargetOf);
    return step > 1 && last && last.offsetTop > roots[current].offsetTop ? last : undefined;
  }

  /**
   * @param {Element} item
   * @param {Element} list
   */
  function isInView(item, list) {
    const inner = item.getBoundingClientRect();
    const outer = list.getBoundingClientRect();
    return inner.top >= Math.max(0, outer.top) && inner.left >= outer.left && inner.right <= outer.right + 1;
  }

  /** @param {HTMLElement} list */
  function selectInList(list) {
    connect(
      list,
      (event) => hitInList(list, event),
      (event) => moveFocusInList(list, event),
    );
  }

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { selectInGrid, selectInList, markRows });
})();
