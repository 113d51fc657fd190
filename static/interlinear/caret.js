// Read and set the caret in a cell, as offsets into its text in UTF-16 units.

/** @param {HTMLElement} cell @returns {[number, number] | null} */
export function caretIn(cell) {
  const selection = getSelection();
  if (!selection?.rangeCount) return null;
  const range = selection.getRangeAt(0);
  if (!cell.contains(range.commonAncestorContainer)) return null;
  const before = range.cloneRange();
  before.selectNodeContents(cell);
  before.setEnd(range.startContainer, range.startOffset);
  const start = before.toString().length;
  return [start, start + range.toString().length];
}

/** @param {HTMLElement} cell @param {number} start @param {number} end */
export function rangeIn(cell, start, end) {
  const range = new Range();
  range.setStart(...pointAt(cell, start));
  range.setEnd(...pointAt(cell, end));
  return range;
}

/** @param {HTMLElement} cell @param {number} start @param {number} [end] */
export function setCaret(cell, start, end = start) {
  getSelection()?.setBaseAndExtent(...pointAt(cell, start), ...pointAt(cell, end));
}

/** @param {HTMLElement} cell @param {number} offset @returns {[Node, number]} */
function pointAt(cell, offset) {
  const texts = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  /** @type {[Node, number]} */
  let point = [cell, 0];
  let rest = offset;
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const length = node.textContent?.length ?? 0;
    point = [node, Math.min(rest, length)];
    if (rest <= length) break;
    rest -= length;
  }
  return point;
}
