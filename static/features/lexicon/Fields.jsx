// The fields that entries, senses and examples share.

import { mayEdit } from "../../server/account.js";
import { perform } from "../../widgets/actions.js";
import { fieldOf } from "./changes.js";
import { linkTo } from "./Headword.jsx";
import { InPlace } from "./InPlace.jsx";
import { addedLanguages } from "./shown.js";

/** @import {Article, Detail, Texts} from "./shown.js" */

/** @param {Article} article @param {string} tag */
export const languageName = (article, tag) =>
  article.languages[tag] ?? addedLanguages.value[tag] ?? tag;

/**
 * One field in each language that it has, or else one that is empty.
 * @param {{article: Article, label: string, texts: Texts, where: Parameters<typeof fieldOf>[2], hint?: string, class?: string}} props
 */
export function InLanguages({ article, label, texts, where, ...look }) {
  const added = where.field === "translations" ? addedLanguages.value : {};
  const tags = Object.keys({ ...texts, ...added });
  // The first keeps its place when it gets a text, and so the focus.
  return (tags.length ? tags : [""]).map((lang, at) => (
    <InPlace
      key={at}
      {...look}
      {...fieldOf(article.row.key, at ? `${label} in ${languageName(article, lang)}` : label, {
        ...where,
        lang,
      })}
      value={texts[lang] ?? ""}
    />
  ));
}

/** A value that is chosen from a list, by an action. @param {{action: string, label: string, value: string}} props */
export function Chosen({ action, label, value }) {
  if (!mayEdit.value) return <span class="chosen">{value}</span>;
  return (
    <button
      type="button"
      class={`chosen${value ? "" : " blank"}`}
      aria-label={`${label}: ${value || "none"}`}
      title={label}
      onClick={() => perform(action)}
    >
      {value || label.toLowerCase()}
    </button>
  );
}

/** Relations, and what other programs have written. @param {{details: Detail[]}} props */
export const Details = ({ details }) =>
  details.map(({ name, text, entry }, at) => (
    <p key={at} class="detail">
      <span class="quiet">{name}</span>{" "}
      <bdi>{entry ? <a href={linkTo(entry)}>{text}</a> : text}</bdi>
    </p>
  ));
