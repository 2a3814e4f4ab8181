// Fits the frame of a live example to its content.
/** A filter's menu opens over the matrix, and cannot leave the frame. */
const MENU_HEIGHT = 380;

function fit() {
  const least = document.querySelector('[filterable]') ? MENU_HEIGHT : 0;
  const { height } = document.body.getBoundingClientRect();
  frameElement.style.height = `${Math.max(least, Math.ceil(height))}px`;
}

addEventListener('DOMContentLoaded', () => {
  // A change within the observer's own turn would be reported as a loop.
  if (frameElement) new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.body);
});
