const followed = new WeakSet<Element>();

/** The part of a box that no picture covers. One may be pinned above the report. */
function uncovered(box: Element): DOMRect {
  const frame = box.getBoundingClientRect();
  const picture = box.querySelector(":scope > .illustrated > primality-diagram");
  if (!picture || getComputedStyle(picture).order === "0") return frame;
  const covered = picture.getBoundingClientRect().height;
  return new DOMRect(frame.x, frame.y + covered, frame.width, frame.height - covered);
}

function reveal(pane: Element, element: Element): void {
  for (let box = element.parentElement; box && pane.contains(box); box = box.parentElement) {
    const frame = uncovered(box);
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const margin = Math.max(0, Math.min(48, (frame.height - (bottom - top)) / 3));
    box.scrollTop += Math.min(top - frame.top - margin, Math.max(0, bottom - frame.bottom + margin));
    box.scrollLeft += Math.min(left - frame.left - 8, Math.max(0, right - frame.right + 8));
  }
}

/**
 * Scrolls a pane, and whatever scrolls inside it, until the marked elements are in sight, or else the last of them.
 * Unlike with scrollIntoView, the page itself stays put.
 */
export function follow(pane: Element, selector: string): void {
  const look = () => {
    const marked = [...pane.querySelectorAll(selector)];
    for (const element of new Set([...marked.slice(0, 1), ...marked.slice(-2)])) reveal(pane, element);
  };
  if (!followed.has(pane)) new ResizeObserver(look).observe(pane);
  followed.add(pane);
  // Components inside the pane draw themselves just after the one that asks for this.
  requestAnimationFrame(look);
}
