// Timing in the page, for the benchmarks.
window.bench = {
  pause: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  frame: () => new Promise(requestAnimationFrame),

  // From an action until the end of the first frame in which a condition holds.
  async time(action, condition) {
    // A random start keeps the frame clock from favouring anyone.
    await this.pause(Math.random() * 17);
    const start = performance.now();
    action();
    do {
      await this.frame();
      if (performance.now() - start > 25000) {
        throw new Error('The rows never came');
      }
    } while (!condition());
    await new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });
    return performance.now() - start;
  },

  // The first cell of each grid row in view; empty for a row that is loading.
  gridRows() {
    const grid = document.querySelector('vaadin-grid');
    const first = grid._firstVisibleIndex;
    return [...grid.$.items.children]
      .filter((row) => !row.hidden && row.index >= first && row.index < first + 50)
      .sort((a, b) => a.index - b.index)
      .map((row) => (row.hasAttribute('loading') ? '' : row.firstElementChild._content.textContent));
  },

  // Clicks, waits for 50 other rows, and returns the time and the bytes of all responses.
  async turn(selector, rest) {
    const before = new Set(this.gridRows());
    const button = document.querySelector(selector);
    performance.clearResourceTimings();
    const millis = await this.time(
      () => button.click(),
      () => this.gridRows().filter((text) => text && !before.has(text)).length === 50,
    );
    await this.pause(rest);
    return [millis, performance.getEntriesByType('resource').reduce((sum, entry) => sum + entry.decodedBodySize, 0)];
  },

  // The item numbers down a list, or null if any row in view is blank or left over from elsewhere.
  listRows(list) {
    if (list.dataset.cards) {
      return this.cardRows(list);
    }
    const box = list.getBoundingClientRect();
    const numbers = [];
    for (let y = box.top + 2; y < box.bottom; y += 40) {
      numbers.push(Number(document.elementFromPoint(box.left + 20, y)?.closest('.cell')?.dataset.number));
    }
    return numbers.every((number, i) => Math.abs(number - numbers[0] - i) <= 1) ? numbers : null;
  },

  // The same for rows of four cards, 100 px high: the rows' numbers, if all four columns hold the right cards.
  cardRows(list) {
    const box = list.getBoundingClientRect();
    const rows = [];
    for (let y = box.top + 2; y < box.bottom + 98; y += 100) {
      const cards = [0, 1, 2, 3].map((column) => {
        const hit = document.elementFromPoint(box.left + (box.width * (column + 0.5)) / 4, Math.min(y, box.bottom - 2));
        return Number(hit?.closest('.cell')?.dataset.number);
      });
      rows.push(cards.every((card, column) => card === cards[0] + column && card % 4 === column) ? cards[0] / 4 : NaN);
    }
    return rows.every((row, i) => Math.abs(row - rows[0] - i) <= 1) ? rows : null;
  },

  async jump(fraction, count) {
    const list = document.querySelector('#list');
    const millis = await this.time(
      () => (list.scrollTop = fraction * list.scrollHeight),
      () => Math.abs((this.listRows(list)?.[0] ?? -count) / count - fraction) < 0.02,
    );
    await this.pause(500);
    return millis;
  },

  // Jumps that each wait for their cards. The clock is put forward, or they would count as one drag of the scrollbar.
  async jumpsInARow(from, to, count) {
    const list = document.querySelector('#list');
    this.realNow ??= performance.now.bind(performance);
    for (let jump = from; jump < to; jump++) {
      const fraction = 0.1 + ((jump * 0.3719) % 0.8);
      performance.now = () => this.realNow() + 1000 * jump;
      await this.time(
        () => (list.scrollTop = fraction * list.scrollHeight),
        () => Math.abs((this.listRows(list)?.[0] ?? -count) / count - fraction) < 0.02,
      );
    }
    return to;
  },

  async blankShare(pixelsPerSecond, seconds) {
    const list = document.querySelector('#list');
    let frames = 0;
    let blank = 0;
    const start = await this.frame();
    for (let last = start; last - start < seconds * 1000; frames++) {
      const now = await this.frame();
      blank += this.listRows(list) ? 0 : 1;
      list.scrollTop += ((now - last) * pixelsPerSecond) / 1000;
      last = now;
    }
    return (100 * blank) / frames;
  },
};
