// Requests to the server, and the two ways in which they fail.

import { signal } from "@preact/signals";
import { capitalize } from "../text/wording.js";

/** @import {Choice} from "./types.js" */
/** @typedef {Record<string, string | number>} Query */

/** Why the server no longer lets this page in. */
export const accessDenied = signal("");

/** The server could not be reached, so the request may or may not have been carried out. */
export class Offline extends Error {}

/** The server answered, and did nothing: it refuses, or needs a decision. */
export class Declined extends Error {
  /** @param {{message: string, choices?: Choice[], theirs?: string, foreign?: boolean}} answer */
  constructor({ message, choices, theirs, foreign }) {
    super(`${message.replace(/^\p{Ll}+ /u, capitalize)}${/[.?]$/.test(message) ? "" : "."}`);
    this.choices = choices;
    this.theirs = theirs;
    this.isForeign = foreign;
  }
}

/** @param {string} route @param {Query} query */
export function address(route, query) {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `api/${route}?${new URLSearchParams(pairs)}`;
}

/** @param {string} route @param {Query} [query] */
export const get = (route, query = {}) => request(address(route, query), {});

/** @param {string} route @param {Query} query @param {object} [body] JSON, or a file to upload */
export function post(route, query, body = {}) {
  const payload = body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body);
  return request(address(route, query), { method: "POST", body: payload });
}

/** @param {string} route @param {object} body @param {Query} [query] @returns {Promise<{blob: Blob, name: string, count: number, losses: string[]}>} */
export const postForFile = (route, body, query = {}) =>
  request(address(route, query), { method: "POST", body: JSON.stringify(body) });

/** @param {string} route @param {Query} query @param {Blob} body @param {(share: number) => void} onProgress */
export const postWithProgress = (route, query, body, onProgress) =>
  request(address(route, query), {}, (url) => {
    // `fetch` does not tell how much has been sent.
    const own = new XMLHttpRequest();
    return new Promise((resolve, reject) => {
      own.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
      own.onload = () => resolve(new Response(own.responseText, { status: own.status }));
      own.onerror = own.onabort = reject;
      own.open("POST", url);
      own.send(body);
    });
  });

/** @param {string} url @param {RequestInit} options @param {(url: string, options: RequestInit) => Promise<Response>} [ask] @returns {Promise<any>} */
async function request(url, options, ask = fetch) {
  let response;
  let answer;
  try {
    response = await ask(url, options);
    const about = response.headers.get("X-Export");
    answer = about
      ? { ...JSON.parse(decodeURIComponent(about)), blob: await response.blob() }
      : await response.json();
  } catch {
    throw new Offline("The server cannot be reached.");
  }
  if (response.status === 401) accessDenied.value = answer.message;
  // Nothing is wrong with the request itself, so an edit waits and is sent again.
  if ([401, 429, 503].includes(response.status)) throw new Offline(answer.message);
  if (!response.ok) throw new Declined(answer);
  return answer;
}

/** By its id, the server knows a request that it has had before. */
export const newId = () => crypto.getRandomValues(new BigUint64Array(2)).join("-");

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
