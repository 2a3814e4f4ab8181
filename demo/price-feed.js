// A made-up market in a worker. The worker comes from a Blob, since file:// refuses worker URLs.
globalThis.startPriceFeed = (quotes, onChanges) => {
  /** Runs in the worker. It posts [symbol, side, cents], where side 0 is the bid and 1 the ask. */
  function market({ data: quotes }) {
    const random = (limit) => Math.floor(Math.random() * limit);
    let last = performance.now();

    function change() {
      const symbol = random(quotes.length);
      const side = random(2);
      const quote = quotes[symbol];
      const step = (1 + random(4)) * (random(2) ? 1 : -1);
      quote[side] += step;
      // A step that would cross the quote, or open it too far, goes the other way.
      const spread = quote[1] - quote[0];
      if (spread < 1 || spread > 20) quote[side] -= 2 * step;
      return [symbol, side, quote[side]];
    }

    // One change for each millisecond gone by, however late the timer is, but no long backlog.
    setInterval(() => {
      const due = Math.floor(performance.now() - last);
      last += due;
      postMessage(Array.from({ length: Math.min(due, 1000) }, change));
    }, 20);
  }

  const source = new Blob([`onmessage = ${market};`], { type: 'text/javascript' });
  const url = URL.createObjectURL(source);
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => onChanges(data);
  worker.postMessage(quotes);

  return function stop() {
    worker.terminate();
    URL.revokeObjectURL(url);
  };
};
