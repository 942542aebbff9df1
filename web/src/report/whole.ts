/** A number that has lost digits at the edge of a table would read as another number. */

const SMALLEST_SHARE = 0.66;

/** On a projector nobody scrolls, so the type shrinks first. */
function shrink(box: HTMLElement, table: HTMLTableElement): void {
  const share = Number.parseFloat(table.style.fontSize || "1");
  const fitting = box.closest(".presenting") ? (0.98 * share * box.clientWidth) / table.offsetWidth : 1;
  if (fitting >= 1) table.style.fontSize = "";
  else if (table.offsetWidth > box.clientWidth)
    table.style.fontSize = `${Math.max(SMALLEST_SHARE, fitting)}em`;
}

/** Marks the cells that the edges of a table's scrolling box would cut. They show dots until they are wholly in sight. */
export function keepWhole(box: HTMLElement): void {
  const table = box.querySelector("table");
  if (!table?.offsetWidth) return;
  shrink(box, table);
  const frame = box.getBoundingClientRect();
  const sides = [...table.rows[0].cells].map((head) => {
    const { left, right, width } = head.getBoundingClientRect();
    const padding = Number.parseFloat(getComputedStyle(head).paddingLeft);
    const crosses = (edge: number) => left + padding < edge - 1 && edge + 1 < right - padding;
    if (width > frame.width) return undefined; // it could never be seen whole
    return crosses(frame.left) ? "left" : crosses(frame.right) ? "right" : undefined;
  });
  for (const cell of table.querySelectorAll<HTMLElement>("[data-cut]")) delete cell.dataset.cut;
  sides.forEach((side, i) => {
    for (const { cells } of side ? table.rows : [])
      if (cells.length === sides.length && !cells[i].matches(".prose")) cells[i].dataset.cut = side;
  });
}
