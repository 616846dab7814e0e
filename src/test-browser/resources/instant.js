// Reads what a user sees of a grid and its pager, and clicks without giving the server time to answer.
window.probe = {
  rows: () =>
    [...document.querySelector('vaadin-grid').$.items.children]
      .filter((row) => !row.hidden)
      .sort((a, b) => a.index - b.index),

  cells: (row) => [...row.children].filter((cell) => !cell.hidden && !cell.part.contains('details-cell')),

  content(row, column) {
    return this.cells(this.rows()[row])[column].querySelector('slot').assignedElements()[0];
  },

  view() {
    const box = (element) => (element?.indeterminate ? '[-]' : element?.checked ? '[x]' : element ? '[ ]' : '');
    const cell = (td) => {
      const content = td.querySelector('slot').assignedElements()[0];
      const checkbox = content.querySelector('vaadin-checkbox');
      const parts = [...td.part].filter((part) => /odd-id|pagewise/.test(part)).map((part) => `::${part}`);
      return box(checkbox) + (checkbox?.disabled ? 'locked' : '') + content.textContent.trim() + parts.join('');
    };
    const button = (element) =>
      ['aria-label', 'aria-current', 'aria-disabled', 'data-page', 'data-ellipsis']
        .map((name) => element.getAttribute(name))
        .concat(element.textContent)
        .join('|');
    return [
      ...this.rows().map((row) => `${row.ariaSelected} ${this.cells(row).map(cell).join(' ')}`),
      box(document.querySelector('[data-pagewise-page-checkbox]')),
      ...[...document.querySelectorAll('pagewise-links button')].map(button),
      ...[...document.querySelectorAll('pagewise-summary, .pagewise-compact')].map((text) => text.textContent),
    ].join('\n');
  },

  // Only microtasks pass, so no response can have been handled.
  async click(...selectors) {
    for (const selector of selectors) {
      document.querySelector(selector).click();
      for (let turn = 0; turn < 20; turn++) {
        await null;
      }
    }
    return this.view();
  },
};
