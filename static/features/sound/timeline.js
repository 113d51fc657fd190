// When each sentence of the text on screen is heard.

import { computed, effect, signal } from "@preact/signals";
import { get } from "../../server/http.js";
import { online } from "../../server/live.js";
import { currentFile } from "../../state/files.js";
import { sentence } from "./recordings.js";

/** @typedef {{key: string, number: number, start: number, end: number}} Span */

// Most edits change no times, and typing should not wait for a long text to be read.
const PAUSE_MS = 5000;

const text = computed(() => {
  const igt = sentence.value;
  const links = igt?.view.sound?.links;
  return links && `${igt.file}\n${igt.view.text ? "" : igt.key}\n${links}`;
});
const known = signal({ text: "", version: 0, spans: /** @type {Span[]} */ ([]) });
const version = computed(() => currentFile.value?.version);
const isOutdated = computed(() => {
  const { key, view } = sentence.value ?? {};
  const [own, sound] = [known.value.spans.find((span) => span.key === key), view?.sound];
  const number = view?.text?.number ?? 1;
  return own
    ? own.start !== sound?.start || own.end !== sound.end || own.number !== number
    : Number(sound?.start) < Number(sound?.end);
});

effect(() => {
  const [own, igt] = [text.value, sentence.peek()];
  if (!own || !igt || !online.value || version.value === undefined) return;
  async function ask() {
    const asked = version.peek() ?? 0;
    /** @type {[string, number, number, number][] | null} */
    const rows = await get("timeline", { file: igt?.file ?? "", igt: igt?.key ?? "" }).catch(
      () => null,
    );
    const spans = rows?.map(([key, number, start, end]) => ({ key, number, start, end }));
    if (spans && own && own === text.peek()) known.value = { text: own, version: asked, spans };
  }
  const isCurrent = !isOutdated.value && known.peek().text === own;
  if (isCurrent && known.peek().version === version.value) return;
  const timer = setTimeout(ask, isCurrent ? PAUSE_MS : 0);
  return () => clearTimeout(timer);
});

/** In the order of their starts. */
export const timeline = computed(() => (known.value.text === text.value ? known.value.spans : []));

/** Of two that overlap, the one that began last. @param {number} time */
export const spanAt = (time) =>
  timeline.peek().findLast(({ start, end }) => start <= time && time < end);
