// Keeps the focus in a virtual repeat while the server removes, replaces and moves its items.
(() => {
  'use strict';

  const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';

  /** @implements {VirtualFocus} */
  class Focus {
    #host;
    #items;
    #shift;
    /** @type {{ element: HTMLElement, index: number, nth: number } | null} */
    #latest = null;

    /**
     * @param {HTMLElement} host
     * @param {VirtualItems} items
     * @param {() => number} shift how far refreshes have moved the indexes
     */
    constructor(host, items, shift) {
      this.#host = host;
      this.#items = items;
      this.#shift = shift;
      host.addEventListener('focusin', (event) => this.#remember(/** @type {HTMLElement} */ (event.target)));
      host.addEventListener('focusout', (event) => this.#onFocusOut(/** @type {Element} */ (event.target)));
    }

    /** Parks the focus on the list while its item is not rendered, and returns it when the item is back. */
    restore() {
      const latest = this.#latest;
      const active = document.activeElement;
      if (latest?.element.isConnected && active === document.body) {
        // Its item was moved.
        latest.element.focus({ preventScroll: true });
      } else if (latest && !latest.element.isConnected && (active === document.body || active === this.#host)) {
        const item = this.#items.element(latest.index + this.#shift());
        const twin = item && [item, ...item.querySelectorAll(FOCUSABLE)][latest.nth];
        (twin instanceof HTMLElement && twin.matches(FOCUSABLE) ? twin : this.#host).focus({ preventScroll: true });
      }
    }

    /** @param {number} index */
    moveTo(index) {
      const item = this.#items.element(index);
      if (item && !item.matches(FOCUSABLE)) {
        item.tabIndex = -1;
        item.toggleAttribute('data-pagewise-landed', true);
      }
      (item ?? this.#host).focus({ preventScroll: true });
    }

    /** @param {HTMLElement} element */
    #remember(element) {
      let item = [...(this.#items.container?.children ?? [])].find((child) => child.contains(element));
      const nth = item ? [item, ...item.querySelectorAll(FOCUSABLE)].indexOf(element) : -1;
      while (item && !item.hasAttribute('data-index')) {
        item = item.previousElementSibling ?? undefined;
      }
      if (item) {
        this.#latest = { element, index: Number(item.getAttribute('data-index')) - this.#shift(), nth };
      }
    }

    /** @param {Element} element */
    #onFocusOut(element) {
      // Removing an element blurs it too; only a user's leaving ends the watch.
      setTimeout(() => {
        if (element.isConnected && !this.#host.contains(document.activeElement)) {
          this.#latest = null;
        }
      });
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Focus = Focus;
})();
