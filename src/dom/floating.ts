import { overlap } from './rectangles.js';
import { isRightToLeft, isSimulated, nextFrame, windowOf } from './window.js';

export interface FloatOptions {
  readonly anchor: Element;
  /** `over` covers the anchor and takes its size. `below` and `above` change sides where there is no room. */
  readonly placement: 'over' | 'below' | 'above';
  /** The px between the box and an anchor that it is below or above. */
  readonly gap?: number;
  /** Whether the box lines up with the end of an anchor that is wider than itself. */
  readonly prefersEnd?: boolean;
  /** The area in which the anchor can be seen, if something other than a scroller hides it. */
  readonly visibleArea?: () => DOMRect;
}

export interface Floating {
  /** True while the anchor is scrolled out of sight. The box then keeps the focus, unseen. */
  readonly isHidden: boolean;
  /** Puts the box back in the flow. */
  stop(): void;
}

const within = (value: number, size: number, room: number): number =>
  Math.max(0, Math.min(value, room - size));

/**
 * Lifts a box into the top layer, where nothing can cut it off, and keeps it at its anchor and
 * inside the window. It stays where it is in the DOM, so the focus and inherited styles hold. It
 * is given the class `dm-floating`, and `dm-unseen` while its anchor is out of sight.
 */
export function float(
  box: HTMLElement,
  { anchor, placement, gap = 0, prefersEnd = false, visibleArea }: FloatOptions,
): Floating {
  if (isSimulated(box)) return { isHidden: false, stop() {} };
  let isClipped = false;
  let isHidden = false;
  let cancelFrame: (() => void) | undefined;
  const observer = new (windowOf(box).IntersectionObserver)((entries) => {
    isClipped = !entries.at(-1)?.isIntersecting;
  });

  function place(): void {
    const { clientWidth, clientHeight } = windowRoom(box);
    const whole = anchor.getBoundingClientRect();
    const area = visibleArea?.() ?? whole;
    const seen = overlap(whole, area);
    // An anchor that is larger than the view stands for the part of it that shows.
    const { left, right, width } = (whole.width > area.width && seen) || whole;
    const { top, bottom, height } = (whole.height > area.height && seen) || whole;
    const zoom = box.currentCSSZoom ?? 1;
    const px = (length: number): string => `${length / zoom}px`;

    isHidden = isClipped || !seen || anchor.classList.contains('dm-unseen');
    box.classList.toggle('dm-unseen', isHidden);
    if (placement === 'over') {
      box.style.width = px(width);
      box.style.minHeight = px(Math.min(height, clientHeight));
    }
    const size = box.getBoundingClientRect();
    const [above, below] = [top - gap - size.height, bottom + gap];
    const goesAbove = placement === 'above' ? above >= 0 : below + size.height > clientHeight;
    const beside = goesAbove ? above : below;
    const isAtEnd = prefersEnd && width > size.width;
    const start = isRightToLeft(anchor) !== isAtEnd ? right - size.width : left;
    box.style.left = px(within(start, size.width, clientWidth));
    box.style.top = px(within(placement === 'over' ? top : beside, size.height, clientHeight));
  }

  // No event tells of every way in which an anchor can move, so it is looked at in each frame.
  function follow(): void {
    if (!box.isConnected) return stop();
    // Moving a node closes the popovers in it.
    if (!box.matches(':popover-open')) box.showPopover();
    place();
    cancelFrame = nextFrame(box, follow);
  }

  function stop(): void {
    cancelFrame?.();
    observer.disconnect();
    box.popover = null;
    box.classList.remove('dm-floating', 'dm-unseen');
    box.style.cssText = '';
  }

  box.popover = 'manual';
  box.classList.add('dm-floating');
  observer.observe(anchor);
  follow();
  return {
    get isHidden(): boolean {
      return isHidden;
    },
    stop,
  };
}

/** The element whose client size is that of the window, without its scrollbars. */
function windowRoom({ ownerDocument }: Element): Element {
  const isQuirks = ownerDocument.compatMode === 'BackCompat';
  return isQuirks ? ownerDocument.body : ownerDocument.documentElement;
}
