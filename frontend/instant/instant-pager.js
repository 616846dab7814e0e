// Redraws the pager and the page's checkbox in an instant turn, from what the server has said of the neighbouring pages.
(() => {
  'use strict';

  const PAGE_CHECKBOX = '[data-pagewise-page-checkbox]';

  /**
   * @param {Element} element
   * @param {string} name
   * @param {string | false | undefined} value
   */
  function setAttribute(element, name, value) {
    if (typeof value !== 'string') {
      element.removeAttribute(name);
    } else if (element.getAttribute(name) !== value) {
      element.setAttribute(name, value);
    }
  }

  /**
   * The text node is Flow's, and must stay.
   * @param {Element | null} element
   * @param {string} text
   */
  function setText(element, text) {
    if (element?.firstChild && element.firstChild.nodeValue !== text) {
      element.firstChild.nodeValue = text;
    }
  }

  /**
   * @param {HTMLElement} part
   * @param {number} step -1, 0 or 1 from the server's page
   * @returns {string[]} the fields of the part's face there
   */
  function faceOf(part, step) {
    const faces = (part.dataset.pagewiseFaces ?? '').split('\n');
    return (faces[step + 1] || faces[1] || '').split('\t');
  }

  /**
   * @param {HTMLElement} links
   * @param {string[]} face
   */
  function drawLinks(links, [compact, ...fields]) {
    setText(links.querySelector('.pagewise-compact'), compact);
    const row = /** @type {HTMLElement} */ (links.querySelector('.pagewise-pages'));
    // While the total is unknown, the next page may have a link more. A stand-in shows it until the server adds one.
    while (row.children.length > fields.length && row.querySelector('[data-stand-in]')) {
      row.querySelector('[data-stand-in]')?.remove();
    }
    while (row.lastElementChild && row.children.length < fields.length) {
      row.append(row.lastElementChild.cloneNode(true));
      row.lastElementChild.setAttribute('data-stand-in', '');
    }
    fields.forEach((field, index) => {
      const [, kind, page, text = page] = /^([*~]?)(\d+)(?:=(.*))?$/.exec(field) ?? [];
      const link = row.children[index];
      const label = kind === '~' ? links.dataset.skipLabel : links.dataset.pageLabel;
      setText(link, kind === '~' ? '…' : text);
      setAttribute(link, 'data-page', page);
      setAttribute(link, 'data-ellipsis', kind === '~' && '');
      setAttribute(link, 'aria-current', kind === '*' && 'page');
      setAttribute(link, 'aria-label', label?.split('{0}').join(text));
    });
  }

  /** @type {InstantPager['draw']} */
  function draw(part, step) {
    const face = faceOf(part, step);
    if (part.localName === 'pagewise-links') {
      drawLinks(part, face);
    } else if (part.localName === 'button') {
      setAttribute(part, 'aria-disabled', face[0] === '0' && 'true');
    } else {
      setText(part, face[0]);
    }
  }

  /** @type {InstantPager['targetOf']} */
  function targetOf(button, page, step) {
    if (button.dataset.page) {
      return Number(button.dataset.page);
    }
    return page + Number(faceOf(button, step)[0]);
  }

  /** @param {Event} event */
  function keepFromServer(event) {
    if (event.target instanceof Element && event.target.matches(PAGE_CHECKBOX)) {
      event.stopPropagation();
    }
  }

  /** @type {InstantPager['drawPageCheckbox']} */
  function drawPageCheckbox(grid, rows) {
    const box = /** @type {HTMLInputElement | null} */ (
      grid.querySelector(`:scope > vaadin-grid-cell-content > ${PAGE_CHECKBOX}`)
    );
    if (!box) {
      return;
    }
    // The server would take these for the user's click.
    grid.addEventListener('checked-changed', keepFromServer, true);
    grid.addEventListener('indeterminate-changed', keepFromServer, true);
    let state = box.dataset.state;
    if (rows) {
      const keys = new Set(grid.selectedItems.map((item) => item.key));
      const open = rows.filter((row) => row.selectable !== false);
      const ticked = open.filter((row) => keys.has(row.key)).length;
      state = ticked === 0 ? 'NONE' : ticked === open.length ? 'ALL' : 'SOME';
    }
    box.checked = state === 'ALL';
    box.indeterminate = state === 'SOME';
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).instantPager = { draw, targetOf, drawPageCheckbox };
})();
