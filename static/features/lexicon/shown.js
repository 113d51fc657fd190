// The entry on screen and its selected sense, kept in step with the lexicon and the texts.

import { computed, effect, signal, untracked } from "@preact/signals";
import { Declined, get } from "../../server/http.js";
import { online } from "../../server/live.js";
import { currentFile, files } from "../../state/files.js";
import { pauseFor } from "../../state/follow-file.js";
import { outbox } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { focusRequest } from "../../state/selection.js";

/**
 * @typedef {Record<string, string>} Texts by language tag
 *
 * @typedef {object} Row
 * @property {string} key
 * @property {string} headword
 * @property {number} homograph
 * @property {string} word_class
 * @property {string} meaning
 * @property {number} count
 * @property {boolean} is_lacking it is a morpheme of the texts that has no entry
 *
 * @typedef {{file: string, igt: string, has_sound: boolean}} Sentence
 * @typedef {{forms: Texts, translations: Texts, reference: string, sentence: Sentence | null}} Example
 * @typedef {{name: string, text: string, entry: string | null}} Detail
 * @typedef {{form: string, gloss: string, count: number, like: string | null}} Lacking
 *
 * @typedef {object} Sense
 * @property {string | number} name by which commands know it
 * @property {string} number
 * @property {string} gloss
 * @property {string} word_class
 * @property {Texts} glosses
 * @property {Texts} definitions
 * @property {Texts} note
 * @property {Example[]} examples
 * @property {Detail[]} details
 * @property {number} count
 * @property {number | null} like the place of the sense for which this one may be a typo
 *
 * @typedef {object} Article
 * @property {Row} row
 * @property {Texts} forms
 * @property {Texts} citation
 * @property {string} morph_type
 * @property {Texts[]} allomorphs
 * @property {Texts} note
 * @property {Detail[]} details
 * @property {Sense[]} senses
 * @property {Lacking[]} lacking
 * @property {Row[]} duplicates
 * @property {Row[]} namesakes
 * @property {Record<string, string>} languages their names by their tags
 * @property {string[]} gloss_languages
 * @property {string[]} classes
 * @property {string[]} morph_types
 */

export const isInLexicon = computed(() => route.value.view === "lexicon");

const state = computed(() => {
  const { name, version } = currentFile.value?.lexicon ?? {};
  const texts = files.value?.open.map((file) => [file.version, !file.uncatalogued && file.catalog]);
  return JSON.stringify([name, version, texts, online.value]);
});

/** Differs soon after the lexicon or a count may. Those who gloss should not pay for it at every key. */
export const stamp = signal("");
const isPaused = signal(false);
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
effect(() => {
  if (!isInLexicon.value || isPaused.value || stamp.peek() === state.value) return;
  const { count = 0, lexicon } = currentFile.peek() ?? {};
  stamp.value = state.value;
  isPaused.value = true;
  timer = setTimeout(resume, pauseFor(Math.max(count, lexicon?.count ?? 0)));
});

function resume() {
  clearTimeout(timer);
  isPaused.value = false;
}

// The user's own edits show at once.
outbox.subscribe(resume);

/** What every request about the lexicon names. */
export const place = computed(() => {
  const { file = "", igt = "", language = "" } = route.value;
  return { file, igt, language };
});

export const article = signal(/** @type {Article | null} */ (null));
/** Why the entry that the route names cannot be shown. */
export const failure = signal(/** @type {{entry: string, message: string} | null} */ (null));

/** The name of the sense that was last touched. */
export const touched = signal(/** @type {Sense["name"] | null} */ (null));
export const selectedSense = computed(() =>
  article.value?.senses.find(({ name }) => name === touched.value),
);

/** Fields that are shown while they are still empty. */
export const addedLanguages = signal(/** @type {Record<string, string>} */ ({}));
export const opened = signal(/** @type {string[]} */ ([]));

let latest = Promise.resolve();

/** Resolves once an article is shown that was asked for no earlier than now. */
export async function refresh() {
  const { entry } = route.peek();
  const request = entry && isInLexicon.peek() && get("lexicon/entry", { ...place.peek(), entry });
  /** @type {Promise<void>} */
  const own = Promise.resolve(request || null).then(
    (answer) => (latest === own ? show(answer) : latest),
    (error) => {
      if (latest !== own || !(error instanceof Declined)) return;
      show(null);
      failure.value = { entry: entry ?? "", message: error.message };
    },
  );
  latest = own;
  return own;
}

/** @param {Article | null} answer */
function show(answer) {
  if (answer?.row.key !== article.peek()?.row.key) {
    opened.value = [];
    touched.value = null;
  }
  failure.value = null;
  article.value = answer;
}

const wanted = computed(() => isInLexicon.value && `${stamp.value} ${route.value.entry}`);
wanted.subscribe(refresh);

/** @param {string | undefined} entry */
export const showEntry = (entry, replace = false) =>
  go({ ...route.peek(), view: "lexicon", entry }, { replace });

/** Names a field for the outbox and for the focus. @param {string} entry @param {unknown[]} path */
export const slotOf = (entry, ...path) => ["lexicon", entry, ...path].join("\n");

// A text that was not taken goes back into its field, wherever the user is by then.
effect(() => {
  const [view, entry] = focusRequest.value?.slot?.split("\n") ?? [];
  if (view === "lexicon") untracked(() => showEntry(entry));
});
