// How an entry is named wherever it is mentioned.

import { Gloss } from "../../interlinear/Occurrence.jsx";
import { link, route } from "../../state/route.js";
import { numeral } from "../../text/wording.js";

/** @param {{row: import("./shown.js").Row}} props */
export const Headword = ({ row: { headword, homograph } }) => (
  <bdi class="headword">
    {headword}
    {homograph > 0 && <sub>{homograph}</sub>}
  </bdi>
);

/** @param {string} entry */
export const linkTo = (entry) => link({ ...route.value, view: "lexicon", entry });

/** @param {{row: import("./shown.js").Row}} props */
export const Mention = ({ row }) => (
  <a class="mention" href={linkTo(row.key)}>
    <Headword row={row} /> <Gloss text={row.meaning} />
  </a>
);

/** @param {number} count */
export const times = (count) =>
  ["not in the texts", "once", "twice"][count] ?? `${numeral(count)} times`;
