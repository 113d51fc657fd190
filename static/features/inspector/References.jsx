// What an item refers to: a span selector and an expression for each of its references.

import { useState } from "preact/hooks";
import { Igt, isStructure } from "../../state/igt.js";
import { preview, run } from "../../state/outbox.js";
import { graphemes } from "../../text/offsets.js";
import { quote } from "../../text/wording.js";
import { DraftField } from "../../widgets/Attributes.jsx";
import { Button, Chip } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { Ruler } from "./Ruler.jsx";

/** @import {Item, Span, Tier} from "../../server/types.js" */
/** @typedef {{igt: Igt, tier: Tier, item: Item}} Props */

const NEAR = 40;

/** @type {Record<string, string>} */
const NAMES = {
  segmentation: "Part of",
  content: "Text from",
  alignment: "Stands under",
  source: "Source",
  target: "Target",
  dep: "Dependent",
  head: "Head",
  children: "Children",
};

/** @param {Props} props */
export function References({ igt, tier, item }) {
  const declared = Object.keys(NAMES).filter((name) => name in tier.attributes);
  const names = [...new Set([item.selector ?? [], Object.keys(item.references), declared].flat())];
  const [chosen, setChosen] = useState("");
  const attribute = names.includes(chosen) ? chosen : names[0];
  if (!attribute) return <p class="quiet">It has its own text, and refers to nothing.</p>;
  return (
    <>
      {names.length > 1 && (
        <div class="buttons">
          {names.map((name) => (
            <Chip
              key={name}
              label={NAMES[name] ?? name}
              title={name}
              isOn={name === attribute}
              onClick={() => setChosen(name)}
            />
          ))}
        </div>
      )}
      <Spans key={attribute} {...{ igt, tier, item, attribute }} />
      <Expression key={`${attribute} expression`} {...{ igt, item, attribute }} />
    </>
  );
}

/** Of a long row, the items near one. The expression can name any. @param {string[]} keys @param {string | null} key */
function around(keys, key) {
  const first = Math.max(keys.indexOf(key ?? "") - NEAR, 0);
  return keys.slice(first, first + 2 * NEAR + 1);
}

/** @param {Props & {attribute: string}} props */
function Spans({ igt, tier, item, attribute }) {
  const saved = item.references[attribute] ?? [];
  // A span that is being added has no characters yet, and is not sent until it has.
  const [added, setAdded] = useState(/** @type {Span | null} */ (null));
  const [wanted, setActive] = useState(0);
  const spans = added ? [...saved, added] : saved;
  const active = Math.min(wanted, spans.length - 1);
  const span = spans[active];
  const text = span?.item ? igt.item(span.item).value : "";
  // A root may consist of consonants without the vowel marks that they carry.
  const edges = new Set([0, ...graphemes(text).map(({ end }) => end)]);
  const cutsLetter = Boolean(span && !(edges.has(span.start) && edges.has(span.end)));
  const [marksApart, setMarksApart] = useState(cutsLetter);
  const known = saved.find((other) => other.item)?.item;
  const parents =
    (known ? igt.tierOf(known) : igt.tiers.get(tier.attributes[attribute] ?? ""))?.items ?? [];

  /** @param {Span[]} changed */
  async function send(changed) {
    const expression = changed.filter((other) => other.item && other !== added);
    const result = await run(
      { op: "set_reference", igt: igt.key, item: item.key, attribute, expression },
      { stay: true },
    );
    if (result) setAdded(null);
  }
  /** @param {Partial<Span>} change */
  const change = (change) => span && send(spans.with(active, { ...span, ...change }));
  /** @param {Event} event */
  function add({ currentTarget }) {
    // The button goes, and the new span's end is what there is to move.
    const part = /** @type {HTMLElement} */ (currentTarget).closest(".buttons")?.parentElement;
    setTimeout(() => {
      const stops = part?.querySelectorAll("select, [role=slider]") ?? [];
      /** @type {HTMLElement | undefined} */ ([...stops].at(-1))?.focus();
    });
    const last = saved.at(-1);
    setAdded({
      item: last?.item ?? parents[0] ?? null,
      start: last?.end ?? 0,
      end: last?.end ?? 0,
    });
    setActive(saved.length);
  }
  /** @param {string} parent */
  function pointAt(parent) {
    if (added && span === added) setAdded({ item: parent, start: 0, end: 0 });
    else change({ item: parent, whole: true });
  }

  return (
    <>
      {span && (
        <label class="parent">
          {NAMES[attribute] ?? attribute}
          <select value={span.item ?? ""} onChange={(event) => pointAt(event.currentTarget.value)}>
            {!span.item && <option value="">something that is missing</option>}
            {around(parents, span.item).map((key) => (
              <option key={key} value={key}>
                {quote(igt.item(key).value)} {key}
              </option>
            ))}
          </select>
        </label>
      )}
      {span?.item && !isStructure(igt.tierOf(span.item)) && (
        <Ruler
          key={`${active} ${span.item}`}
          text={text}
          marksApart={marksApart || cutsLetter}
          span={span}
          others={spans.filter((other) => other !== span && other.item === span.item)}
          onChange={(start, end) => change({ start, end, whole: false })}
        />
      )}
      <div class="buttons">
        {spans.length > 1 &&
          spans.map((other, at) => (
            <Chip key={at} isOn={at === active} onClick={() => setActive(at)}>
              <bdi>{igt.selected([other]).trim() || "…"}</bdi>
            </Chip>
          ))}
        {!added && parents.length > 0 && <Button class="link" label="+ Add a span" onClick={add} />}
        {span?.item && !span.whole && (
          <Button class="link" label="All of it" onClick={() => change({ whole: true })} />
        )}
        {edges.size <= [...text].length && !cutsLetter && (
          <Chip
            label="Accents apart"
            isOn={marksApart}
            onClick={() => setMarksApart(!marksApart)}
          />
        )}
        {span && active > 0 && span !== added && (
          <Chip
            label="After a space"
            isOn={Boolean(span.spaced)}
            onClick={() => change({ spaced: !span.spaced })}
          />
        )}
        {span && spans.length > 1 && (
          <Button
            class="link"
            label="Remove this span"
            onClick={() => (span === added ? setAdded(null) : send(spans.toSpliced(active, 1)))}
          />
        )}
      </div>
    </>
  );
}

/** @param {{igt: Igt, item: Item, attribute: string}} props */
function Expression({ igt, item, attribute }) {
  const [draft, setDraft] = useState(/** @type {string | null} */ (null));
  /** @param {string} expression */
  const command = (expression) => ({
    op: "set_reference",
    igt: igt.key,
    item: item.key,
    attribute,
    expression,
  });
  const { answer, failure } = useAnswer(
    () => (draft === null ? undefined : preview(command(draft))),
    [draft],
  );
  const then = answer?.igt && new Igt(igt.file, answer.igt);
  const selected = then?.selected(then.item(item.key).references[attribute] ?? []);
  return (
    <div class="expression">
      <DraftField
        label={`Expression for ${attribute}`}
        class="code"
        hint="such as w2[0:4]"
        value={item.attributes[attribute] ?? ""}
        onDraft={setDraft}
        onCommit={(text) => run(command(text), { stay: true })}
      />
      <p class="quiet" role="status">
        {failure ??
          (then && `Selects ${selected ? quote(selected) : "nothing"}. Enter applies it.`)}
      </p>
    </div>
  );
}

/** @type {[Item["mode"], string, string][]} */
const MODES = [
  ["selects", "Selects", "Its text is the selected characters, and an edit changes them."],
  ["shadows", "Shadows", "Its own text stands in for the selected characters: an underlying form."],
  ["owns", "Owns", "It has its own text, and selects none."],
];

/** @param {{tier: Tier, item: Item}} props */
export function ModeSwitch({ tier, item }) {
  if (!item.selector && !("content" in tier.attributes)) return null;
  return (
    <fieldset class="buttons" aria-label="Where its text comes from">
      <span class="quiet">Text</span>
      {MODES.map(([mode, label, meaning]) => (
        <Chip
          key={mode}
          label={label}
          title={meaning}
          isOn={mode === item.mode}
          onClick={() => run({ op: "set_mode", item: item.key, mode }, { stay: true })}
        />
      ))}
    </fieldset>
  );
}
