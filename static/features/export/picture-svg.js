// The picture as it stands on screen, as an SVG file that needs nothing else.

const SVG = "http://www.w3.org/2000/svg";

/** @param {string} name @param {Record<string, string | number>} attributes */
function element(name, attributes) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** It is black on white, whatever the colour scheme and the selection. @param {Element} picture */
export function pictureAsSvg(picture) {
  const { left, top, width, height } = picture.getBoundingClientRect();
  const root = element("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  root.append(element("rect", { width, height, fill: "#fff" }));
  for (const path of picture.querySelectorAll("path:not(.hit-area)")) {
    const { x = 0, y = 0 } = path.closest("svg")?.getBoundingClientRect() ?? {};
    const dashes = path.closest(".guide") ? "1 4" : "none";
    const style = {
      fill: path.matches(".head") ? "#444" : "none",
      stroke: "#444",
      "stroke-dasharray": dashes,
    };
    root.append(
      element("path", {
        d: path.getAttribute("d") ?? "",
        transform: `translate(${x - left} ${y - top})`,
        ...style,
      }),
    );
  }
  for (const label of picture.querySelectorAll(".end, .cell:not(:empty), .word")) {
    const box = label.getBoundingClientRect();
    const { fontFamily, fontSize, fontStyle, fontWeight } = getComputedStyle(label);
    const [x, y] = [box.left - left, box.top - top];
    const text = element("text", {
      x: x + box.width / 2,
      y: y + box.height / 2,
      "text-anchor": "middle",
      "dominant-baseline": "central",
      "font-family": fontFamily
        .replace('"Charis"', '"Charis SIL"')
        .replace(/^Charis,/, '"Charis SIL",'),
      "font-size": fontSize,
      "font-style": fontStyle,
      "font-weight": fontWeight,
    });
    text.textContent = label.textContent;
    root.append(
      element("rect", { x, y, width: box.width, height: box.height, fill: "#fff" }),
      text,
    );
  }
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}
