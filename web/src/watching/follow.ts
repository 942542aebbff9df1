const followed = new WeakSet<Element>();

function reveal(pane: Element, element: Element): void {
  for (let box = element.parentElement; box && pane.contains(box); box = box.parentElement) {
    const frame = box.getBoundingClientRect();
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const margin = Math.max(0, Math.min(48, (frame.height - (bottom - top)) / 3));
    box.scrollTop += Math.min(top - frame.top - margin, Math.max(0, bottom - frame.bottom + margin));
    box.scrollLeft += Math.min(left - frame.left - 8, Math.max(0, right - frame.right + 8));
  }
}

/** A picture above the report stays in sight, until the viewer scrolls it away. */
function showsPicture(pane: Element): boolean {
  const picture = pane.querySelector(":scope > .illustrated > primality-diagram");
  if (!picture || getComputedStyle(picture).position === "sticky") return false;
  const { top, bottom } = picture.getBoundingClientRect();
  return (top + bottom) / 2 > pane.getBoundingClientRect().top;
}

/**
 * Scrolls a pane, and whatever scrolls inside it, until the marked elements are in sight, or else the last of them.
 * Unlike with scrollIntoView, the page itself stays put.
 */
export function follow(pane: Element, selector: string): void {
  const look = () => {
    if (showsPicture(pane)) return;
    const marked = [...pane.querySelectorAll(selector)];
    for (const element of new Set([...marked.slice(0, 1), ...marked.slice(-2)])) reveal(pane, element);
  };
  if (!followed.has(pane)) new ResizeObserver(look).observe(pane);
  followed.add(pane);
  // Components inside the pane draw themselves just after the one that asks for this.
  requestAnimationFrame(look);
}
