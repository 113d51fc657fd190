// When each sentence of the text on screen is heard.

import { computed, effect, signal } from "@preact/signals";
import { get } from "../../server/http.js";
import { online } from "../../server/live.js";
import { currentFile } from "../../state/files.js";
import { sentence } from "./recordings.js";

/** @typedef {{key: string, number: number, start: number, end: number}} Span */

const PAUSE_MS = 400;

const text = computed(() => {
  const igt = sentence.value;
  const links = igt?.view.sound?.links;
  return links && `${igt.file}\n${igt.view.text ? "" : igt.key}\n${links}`;
});
const version = computed(() => currentFile.value?.version);
const known = signal({ text: "", spans: /** @type {Span[]} */ ([]) });

effect(() => {
  const [own, igt] = [text.value, sentence.peek()];
  if (!own || !igt || !online.value || version.value === undefined) return;
  async function ask() {
    /** @type {[string, number, number, number][] | null} */
    const rows = await get("timeline", { file: igt?.file ?? "", igt: igt?.key ?? "" }).catch(
      () => null,
    );
    const spans = rows?.map(([key, number, start, end]) => ({ key, number, start, end }));
    if (spans && own && own === text.peek()) known.value = { text: own, spans };
  }
  const timer = setTimeout(ask, known.peek().text === own ? PAUSE_MS : 0);
  return () => clearTimeout(timer);
});

/** In the order of their starts. */
export const timeline = computed(() => (known.value.text === text.value ? known.value.spans : []));

/** Of two that overlap, the one that began last. @param {number} time */
export const spanAt = (time) =>
  timeline.peek().findLast(({ start, end }) => start <= time && time < end);
