// The IGTs of a file. Only the rows in view are fetched and drawn.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Peers } from "../../interlinear/Peers.jsx";
import { online } from "../../server/live.js";
import { currentFile } from "../../state/files.js";
import { current } from "../../state/igt-cache.js";
import {
  isFiltered,
  latestPage,
  listing,
  listQuery,
  needRows,
  rowAt,
  stamp,
  ticked,
} from "../../state/list.js";
import { outbox } from "../../state/outbox.js";
import { go, route, showsIgt } from "../../state/route.js";
import { tickUpTo } from "../../state/scope.js";
import { requestFocus } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { RATINGS } from "../../text/names.js";
import { count } from "../../text/wording.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { perform } from "../../widgets/actions.js";
import { useWindowEvent } from "../../widgets/hooks.js";
import { track } from "../../widgets/window.js";
import { Filters } from "./Filters.jsx";
import "./list.css";

export function IgtList() {
  const file = currentFile.value;
  return (
    <nav class="list" aria-label="IGTs">
      {file && (
        <>
          <Filters />
          <Rows
            key={JSON.stringify(listQuery.value)}
            file={file.name}
            total={isFiltered.value ? (latestPage()?.total ?? 0) : file.count}
          />
          {isFiltered.value && latestPage()?.total === 0 && (
            <p class="quiet">No IGT passes the filter.</p>
          )}
          <ActionButton id="new-igt" class="link" label="+ New IGT" />
        </>
      )}
    </nav>
  );
}

/** @param {{file: string, total: number}} props */
function Rows({ file, total }) {
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [[scrollTop, viewport], setPlace] = useState([0, innerHeight]);
  const { height, rowsAt } = track(total, viewport);
  const { first, last, offset } = rowsAt(scrollTop);
  const position = isFiltered.value
    ? (latestPage()?.position ?? undefined)
    : current.value?.view.position;
  const measure = () =>
    setPlace([scroller.current?.scrollTop ?? 0, scroller.current?.clientHeight || innerHeight]);

  useWindowEvent("resize", measure);
  useLayoutEffect(() => {
    if (online.value) needRows(first, last);
  }, [file, first, last, listing.value, stamp.value, online.value]);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || position === undefined) return;
    element.scrollTop = track(total, element.clientHeight).reveal(position, element.scrollTop);
    measure();
  }, [position]);

  const indices = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const isInView = position !== undefined && indices.includes(position) && rowAt(position);
  return (
    <div
      ref={scroller}
      class="rows"
      role="listbox"
      tabIndex={0}
      aria-label={`IGTs of ${file}`}
      aria-activedescendant={isInView ? `row-${position}` : undefined}
      onScroll={measure}
      onKeyDown={onKey}
    >
      <div class="track" style={{ height: `${height}px` }}>
        <div style={{ transform: `translateY(${offset}px)` }}>
          {indices.map((index) => (
            <Row key={index} {...{ file, index, total }} />
          ))}
        </div>
      </div>
    </div>
  );
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const action = { ArrowDown: "next-igt", ArrowUp: "previous-igt" }[event.key];
  const igt = route.value.igt ?? "";
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === " " || (action && event.shiftKey && !ticked.value.includes(igt)))
    toggleIn(ticked, igt);
  if (action) perform(action);
  else if (event.key === "Enter") requestFocus({ igt });
  else if (event.key !== " ") return;
  event.preventDefault();
}

/** @param {{file: string, index: number, total: number}} props */
function Row({ file, index, total }) {
  const row = rowAt(index);
  if (!row) return <div class="row waiting" />;
  const { key, text, translation, flags, errors, rating } = row;
  const unsaved =
    row.unsaved ||
    outbox.value.some((change) => change.file === file && change.body.command?.igt === key);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys for its rows
    <div
      id={`row-${index}`}
      class="row"
      role="option"
      tabIndex={-1}
      aria-selected={route.value.igt === key}
      aria-posinset={index + 1}
      aria-setsize={total}
      data-row-igt={key}
      onMouseDown={(event) => {
        event.preventDefault();
        /** @type {HTMLElement | null} */ (event.currentTarget.closest(".rows"))?.focus();
      }}
      data-ticked={ticked.value.includes(key) || undefined}
      onClick={({ shiftKey, ctrlKey, metaKey }) => {
        if (shiftKey) tickUpTo(key);
        else if (ctrlKey || metaKey) toggleIn(ticked, key);
        else go({ file, igt: key, view: showsIgt.value ? route.value.view : undefined });
      }}
    >
      <span class="sentence truncate" dir="auto">
        {text || <span class="quiet">Empty</span>}
      </span>
      <span class="marks">
        <Peers file={file} igt={key} />
        {errors > 0 && (
          <span class="badge error" title={count(errors, "error")}>
            {errors}
          </span>
        )}
        {flags > 0 && (
          <span class="badge flagged" title={count(flags, "flag")}>
            {flags}
          </span>
        )}
        {rating && <span class={`rated ${rating}`} role="img" aria-label={RATINGS[rating]} />}
        {unsaved && <span class="dot" role="img" aria-label="not yet in the file" />}
        <span class="id truncate">{key}</span>
      </span>
      <span class="translation truncate" dir="auto">
        {translation}
      </span>
    </div>
  );
}
