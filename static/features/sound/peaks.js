// How loud a recording is, fetched a piece at a time as the waveform comes to need it.

import { signal } from "@preact/signals";
import { address } from "../../server/http.js";
import { addressOf } from "./player.js";

/** @import {Recording} from "./recordings.js" */

// As in the server's `peaks.py`, where a peak is the square root of the amplitude, times 255.
const [PEAK_MS, PIECE_MS] = [5, 30_000];
const PEAKS_IN_PIECE = PIECE_MS / PEAK_MS;
const RETRY_MS = 3000;
// The browser decodes a recording only whole, at 20 MB a minute.
const [MOST_DECODED_MS, MOST_DECODED_BYTES] = [10 * 60_000, 60 << 20];

export class Peaks {
  /** Changes as pieces arrive. */
  revision = signal(0);
  /** What fills the height. A few peaks are higher, so that a cough does not dwarf the speech. */
  highest = 24;
  /** @type {(Uint8Array | undefined)[]} */
  #pieces = [];
  /** @type {number[]} */
  #wanted = [];
  #isFetching = false;

  /** @param {Recording} recording @param {number} length in milliseconds */
  constructor(recording, length) {
    this.recording = recording;
    this.length = length;
  }

  /** Whether there can be a waveform at all. */
  get exist() {
    const { duration, size } = this.recording;
    return duration !== null || (this.length <= MOST_DECODED_MS && size <= MOST_DECODED_BYTES);
  }

  /** From 0 to 1, between two of the text's times. @param {number} from @param {number} to */
  between(from, to) {
    const first = Math.max(0, Math.floor((from + this.recording.origin) / PEAK_MS));
    const last = Math.ceil((to + this.recording.origin) / PEAK_MS);
    let most = 0;
    for (let at = first; at < last; at++) {
      const peak = this.#pieces[Math.floor(at / PEAKS_IN_PIECE)]?.[at % PEAKS_IN_PIECE] ?? 0;
      if (peak > most) most = peak;
    }
    return Math.min(1, most / this.highest) ** 1.6;
  }

  /** Fetch these in place of those asked for before. @param {number} from @param {number} to */
  async want(from, to) {
    const [first = 0, last = 0] = [from, to].map((time) =>
      Math.floor(Math.max(0, Math.min(time + this.recording.origin, this.length)) / PIECE_MS),
    );
    this.#wanted = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    if (this.#isFetching || !this.exist) return;
    this.#isFetching = true;
    if (this.recording.duration === null) return this.#decode().catch(() => null);
    for (let piece = this.#next(); piece !== undefined; piece = this.#next()) {
      const peaks = await this.#fetch(piece).catch(() => null);
      if (peaks) this.#store(piece, peaks);
      else await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    this.#isFetching = false;
  }

  close() {
    this.#wanted = [];
  }

  #next() {
    return this.#wanted.find((piece) => !this.#pieces[piece]);
  }

  /** A damaged piece stays flat. @param {number} piece */
  async #fetch(piece) {
    const response = await fetch(address("peaks", { id: this.recording.id, piece }));
    if (response.status === 422) return new Uint8Array();
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : null;
  }

  /** @param {number} piece @param {Uint8Array} peaks */
  #store(piece, peaks) {
    this.#pieces[piece] = peaks;
    this.highest = Math.max(this.highest, peaks.toSorted()[Math.floor(peaks.length * 0.99)] ?? 0);
    this.revision.value++;
  }

  /** For a short one that the server cannot read, such as M4A or MP4. */
  async #decode() {
    const content = await (await fetch(addressOf(this.recording))).arrayBuffer();
    const sound = await new OfflineAudioContext(1, 1, 8000).decodeAudioData(content);
    const size = (sound.sampleRate * PEAK_MS) / 1000;
    const peaks = new Uint8Array(Math.ceil(sound.length / size));
    for (let channel = 0; channel < sound.numberOfChannels; channel++) {
      sound.getChannelData(channel).forEach((sample, at) => {
        const [own, peak] = [Math.floor(at / size), Math.sqrt(Math.min(1, Math.abs(sample))) * 255];
        if (peak > (peaks[own] ?? 0)) peaks[own] = peak;
      });
    }
    for (let at = 0; at < peaks.length; at += PEAKS_IN_PIECE)
      this.#store(at / PEAKS_IN_PIECE, peaks.subarray(at, at + PEAKS_IN_PIECE));
  }
}
