// The lists in which a word, its head or its link is chosen by its first letters.

import { closure } from "../../state/igt.js";
import { selection, typing } from "../../state/selection.js";
import { quote } from "../../text/wording.js";
import { choose } from "../../widgets/Chooser.jsx";
import { showError } from "../../widgets/messages.js";
import { endpointsOf, findLink, relink, selectedEndpoint, setHead, setLinked } from "./editing.js";
import { structureIn } from "./serials.js";
import { structuresOf } from "./shown.js";

/** @import {Endpoint, Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @typedef {{igt: Igt, structure: Structure, end: string, word: Endpoint}} Place A word at one end of a structure. */

/** @param {Igt} igt @param {Structure} structure @param {string} end @returns {Place[]} */
const placesAt = (igt, structure, end) =>
  endpointsOf(igt, structure.ends[end]).map((word) => ({ igt, structure, end, word }));

/** The rows of a word's side, the words first. @param {Place} place */
const rowsOf = ({ igt, structure, end }) =>
  Object.values(igt.view.picture.sides).find(({ rows }) =>
    rows.some(({ tier }) => tier === structure.ends[end]),
  )?.rows ?? [];

/** A word's glosses, a gloss's word, or what a word of the translation is linked to. @param {Place} place */
function glossOf(place) {
  const { igt, word } = place;
  const [base, ...others] = rowsOf(place);
  const row = base?.ends.includes(word)
    ? others.find(({ tier }) => igt.tier(tier).role === "glosses")
    : base;
  if (row) {
    const beside = row.ends.filter(({ column }) => column !== null && column === word.column);
    return beside.map(({ text }) => text).join("-");
  }
  const [links] = structuresOf(igt, "links");
  return (links?.items ?? [])
    .flatMap(({ item, ends: { source, target } }) => {
      const other = source?.includes(word.name)
        ? "target"
        : target?.includes(word.name) && "source";
      return other ? igt.selected(igt.item(item).references[other] ?? []) : [];
    })
    .join(", ");
}

/** The same word after any updates that came while a list was open. @param {Place} place */
function refreshed({ igt, structure: { tier }, end, word }) {
  const structure = structureIn(igt.latest, tier);
  const found = (structure ? placesAt(igt.latest, structure, end) : []).find(
    (other) => other.word.name === word.name && other.word.text === word.text,
  );
  if (!found) showError(`${quote(word.text)} has changed meanwhile. Choose it again.`);
  return found;
}

/** @param {Place} place @param {string} note @param {(place: Place, shifted: boolean) => unknown} take */
function optionFor(place, note, take) {
  const { igt, structure, end, word } = place;
  const number = endpointsOf(igt, structure.ends[end]).indexOf(word) + 1;
  return {
    label: word.text,
    gloss: glossOf(place),
    detail: [number, note].filter(Boolean).join(" · "),
    /** @param {boolean} shifted */
    run(shifted) {
      const now = refreshed(place);
      if (now) take(now, shifted);
    },
  };
}

/** The words that the selection means: one, or the glosses of one word. @param {Igt} igt @param {string} role @param {string[]} ends */
export function selectedPlaces(igt, role, ends) {
  const key = selection.value.item ?? selection.value.target ?? "";
  const above = igt.items.has(key) ? closure([key], (item) => igt.parents(item)) : new Set();
  const lists = structuresOf(igt, role).flatMap((structure) =>
    ends.map((end) => placesAt(igt, structure, end)),
  );
  const exact = lists.flatMap((places) => {
    const word = places[0] && selectedEndpoint(igt, places[0].structure, places[0].end);
    return places.filter((place) => place.word === word);
  });
  if (exact.length) return exact.slice(0, 1);
  const inColumn = lists.map((places) => {
    const words = places[0] && rowsOf(places[0])[0]?.ends.filter(({ item }) => above.has(item));
    return words?.length === 1 ? places.filter(({ word }) => word.column === words[0]?.column) : [];
  });
  return inColumn.find((places) => places.length) ?? [];
}

/**
 * Go on with the selected word, or else ask for one. The list opens at once, whatever edit is under
 * way, so that the letters which follow cannot land in a cell.
 * @param {Igt} igt @param {string} role @param {string[]} ends @param {string} question @param {(place: Place) => unknown} take
 */
export function withWord(igt, role, ends, question, take) {
  typing.peek()?.commit();
  const selected = selectedPlaces(igt, role, ends);
  if (selected[0] && selected.length === 1) return take(selected[0]);
  const [first] = structuresOf(igt, role);
  const all = ends.flatMap((end) => (first ? placesAt(igt, first, end) : []));
  const options = (selected.length ? selected : all).map((place) =>
    optionFor(place, igt.tierOf(place.word.item).label, take),
  );
  return choose(question, options);
}

/** @param {Place} place */
const named = (place) =>
  [quote(place.word.text), glossOf(place) && `(${glossOf(place)})`].join(" ").trim();

/** @param {Place} place @param {boolean} add whether the word keeps the heads that it has */
export function chooseHead(place, add) {
  const { igt, structure, word } = place;
  const arcs = structure.items.filter(({ ends }) => ends.dep?.includes(word.name));
  /** @param {string | null} head */
  function set(head) {
    const now = refreshed(place);
    if (now) setHead(now.igt, now.structure, word.name, head, add);
  }
  const options = placesAt(igt, structure, "head").flatMap((head) => {
    const isHead = arcs.some(({ ends }) => ends.head?.includes(head.word.name));
    const take = () => set(head.word.name);
    return head.word === word ? [] : optionFor(head, isHead ? "its head now" : "", take);
  });
  const root = { label: "None: it is the root", run: () => set(null) };
  choose(`The head of ${named(place)}`, add ? options : [...options, root]);
}

/** @param {Place} place */
export function chooseLink(place) {
  const { igt, structure, end, word } = place;
  const options = placesAt(igt, structure, end === "source" ? "target" : "source").map((other) => {
    const [from, to] =
      end === "source" ? [word.name, other.word.name] : [other.word.name, word.name];
    const wasLinked = Boolean(findLink(structure, from, to));
    return optionFor(other, wasLinked ? "linked; choose to unlink" : "", (now, instead) => {
      if (!refreshed(place)) return;
      if (instead) relink(now.igt, now.structure, from, to, end);
      else setLinked(now.igt, now.structure, from, to, !wasLinked);
    });
  });
  choose(`Link ${named(place)} to… (with Shift, in place of its links)`, options);
}
