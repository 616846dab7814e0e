// When a virtual repeat talks to the server: one request at a time, none twice, and none during a drag of the scrollbar.
(() => {
  'use strict';

  const DRAG_QUIET_MS = 120;
  const REPORT_QUIET_MS = 80;

  /** @implements {VirtualRequests} */
  class Requests {
    #send;
    #onAnswer;
    #lastJumpAt = -Infinity;
    #quietUntil = 0;
    #timer = 0;
    #inFlight = false;
    #jumped = false;
    #lastSent = '';

    /**
     * @param {(request: number[]) => Promise<void> | undefined} send
     * @param {() => void} onAnswer
     */
    constructor(send, onAnswer) {
      this.#send = send;
      this.#onAnswer = onAnswer;
    }

    get busy() {
      return this.#inFlight || this.#timer !== 0;
    }

    /** A lone jump is served at once. A run of them is a drag of the scrollbar, which is left to end first. */
    noteJump() {
      const now = performance.now();
      this.#quietUntil = now - this.#lastJumpAt < DRAG_QUIET_MS ? now + DRAG_QUIET_MS : 0;
      this.#lastJumpAt = now;
      this.#jumped = true;
    }

    /** Lets the latest request be sent again. */
    forget() {
      this.#lastSent = '';
    }

    cancel() {
      clearTimeout(this.#timer);
      this.#timer = 0;
    }

    /**
     * A request for missing rows is urgent. A mere report of what is in view waits for the scrolling to rest.
     * @type {VirtualRequests['ask']}
     */
    ask(request, missing, version) {
      const signature = [...request, version].join();
      this.cancel();
      if (this.#inFlight || signature === this.#lastSent) {
        return;
      }
      const send = () => {
        this.#timer = 0;
        this.#lastSent = signature;
        this.#inFlight = true;
        const jumped = this.#jumped;
        this.#jumped = false;
        Promise.resolve(this.#send(request)).finally(async () => {
          if (jumped) {
            // The rows in view are painted before those around them are asked for.
            await window.Pagewise.afterPaint(0);
          }
          this.#inFlight = false;
          this.#onAnswer();
        });
      };
      const wait = missing ? this.#quietUntil - performance.now() : REPORT_QUIET_MS;
      if (wait > 0) {
        this.#timer = setTimeout(send, wait);
      } else {
        send();
      }
    }
  }

  (window.Pagewise ??= /** @type {Pagewise} */ ({})).Requests = Requests;
})();
