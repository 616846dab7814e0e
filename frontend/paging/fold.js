// Keeps a pager on one line. It measures, since no breakpoint knows the language, the parts or the number of pages.
(() => {
  'use strict';

  /** What a responsive pager gives up, in this order. The style sheet says what each step does. */
  const STEPS = ['arrow-labels', 'spare-room', 'field-labels', 'jump', 'page-size', 'page-links', 'ends', 'summary'];

  /** @type {WeakSet<Element>} */
  const watched = new WeakSet();

  /**
   * What is laid out in the pager's line.
   * @param {Element} parent
   * @returns {Element[]}
   */
  function itemsOf(parent) {
    return [...parent.children]
      .filter((child) => !child.matches('pagewise-status, .pagewise-sr-only'))
      .flatMap((child) => (getComputedStyle(child).display === 'contents' ? itemsOf(child) : [child]));
  }

  /** @param {Element[]} items */
  function fitOnOneLine(items) {
    const boxes = items.map((item) => item.getBoundingClientRect()).filter((box) => box.height > 0);
    return (
      Math.max(...boxes.map((box) => box.top)) < Math.min(...boxes.map((box) => box.bottom)) &&
      items.every((item) => item.scrollWidth <= item.clientWidth + 1)
    );
  }

  /** @param {HTMLElement} controls */
  function fold(controls) {
    if (watched.has(controls)) {
      return;
    }
    watched.add(controls);
    const fit = () => {
      const items = itemsOf(controls);
      items.forEach((item) => !watched.has(item) && watched.add(item) && sizes.observe(item));
      const steps = controls.hasAttribute('responsive') ? STEPS.length : 0;
      controls.dataset.fold = '';
      for (let step = 1; step <= steps && !fitOnOneLine(items); step++) {
        controls.dataset.fold = STEPS.slice(0, step).join(' ');
      }
      controls.toggleAttribute('data-wrapped', !fitOnOneLine(items));
    };
    // In the next frame, as an observer must not resize what it observes.
    const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
    sizes.observe(controls);
    requestAnimationFrame(fit);
  }

  Object.assign((window.Pagewise ??= /** @type {Pagewise} */ ({})), { fold });
})();
