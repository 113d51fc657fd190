// The picture as it stands on screen, as an SVG file that needs nothing else.

const SVG = "http://www.w3.org/2000/svg";

/** @param {string} name @param {Record<string, string | number>} attributes */
function element(name, attributes) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** It is black on white, whatever the colour scheme, the selection and the zoom. @param {HTMLElement} picture */
export function pictureAsSvg(picture) {
  const [width, height] = [picture.scrollWidth, picture.offsetHeight];
  const [origin, scale] = [picture.getBoundingClientRect(), Number(picture.style.scale) || 1];
  /** In the picture's own pixels. @param {Element} part */
  function boxOf(part) {
    const { x, y, width, height } = part.getBoundingClientRect();
    const own = (/** @type {number} */ length) => Math.round((length / scale) * 10) / 10;
    return { x: own(x - origin.x), y: own(y - origin.y), width: own(width), height: own(height) };
  }
  const root = element("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  root.append(element("rect", { width, height, fill: "#fff" }));
  for (const path of picture.querySelectorAll("path:not(.hit-area)")) {
    const { x, y } = boxOf(path.closest("svg") ?? picture);
    const dashes = path.closest(".guide") ? "1 4" : "none";
    const style = {
      fill: path.matches(".head") ? "#444" : "none",
      stroke: "#444",
      "stroke-dasharray": dashes,
    };
    root.append(
      element("path", {
        d: path.getAttribute("d") ?? "",
        transform: `translate(${x} ${y})`,
        ...style,
      }),
    );
  }
  for (const label of picture.querySelectorAll(".end, .cell:not(:empty), .word")) {
    const box = boxOf(label);
    const { fontFamily, fontSize, fontStyle, fontWeight } = getComputedStyle(label);
    const text = element("text", {
      x: box.x + box.width / 2,
      y: box.y + box.height / 2,
      "text-anchor": "middle",
      "dominant-baseline": "central",
      "font-family": fontFamily
        .replace('"Charis"', '"Charis SIL"')
        .replace(/^Charis,/, '"Charis SIL",'),
      "font-size": fontSize,
      "font-style": fontStyle,
      "font-weight": fontWeight,
    });
    text.setAttribute("direction", getComputedStyle(label).direction);
    text.textContent = label.textContent;
    root.append(element("rect", { ...box, fill: "#fff" }), text);
  }
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}
