// Puppeteer's `keyboard` and `mouse`, as far as `sendKeys` and `sendMouse` use them.

/** WebDriver's code points for the keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyValue(key) {
  if ([...key].length === 1) return key;
  if (key in KEYS) return KEYS[key];
  throw new Error(`The key "${key}" is not among the KEYS of ${import.meta.url}.`);
}

export function keyboard(send) {
  const perform = (...actions) =>
    send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const down = (key) => ({ type: 'keyDown', value: keyValue(key) });
  const up = (key) => ({ type: 'keyUp', value: keyValue(key) });
  return {
    down: (key) => perform(down(key)),
    up: (key) => perform(up(key)),
    press: (key) => perform(down(key), up(key)),
    type: (text) => perform(...[...text].flatMap((key) => [down(key), up(key)])),
  };
}

/** `onOtherButton` hears of a press of any button but the left one. */
export function mouse(send, onOtherButton) {
  const perform = (...actions) =>
    send('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const move = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  function down({ button = 'left' }) {
    if (button !== 'left') onOtherButton();
    return { type: 'pointerDown', button: BUTTONS[button] };
  }
  const up = ({ button = 'left' }) => ({ type: 'pointerUp', button: BUTTONS[button] });
  let held;
  return {
    move: (x, y) => perform(move(x, y)),
    down(options) {
      held = options;
      return perform(down(options));
    },
    up(options) {
      held = undefined;
      return perform(up(options));
    },
    click: (x, y, options) => perform(move(x, y), down(options), up(options)),
    async reset() {
      if (held) await this.up(held);
      await perform(move(0, 0));
    },
  };
}
