// One sense of an article: its class, glosses, definitions, note, examples and occurrences.

import { Gloss } from "../../interlinear/Occurrence.jsx";
import { PlayButton } from "../../interlinear/PlayButton.jsx";
import { mayEdit } from "../../server/account.js";
import { idsIn } from "../../widgets/actions.js";
import { Button } from "../../widgets/controls.jsx";
import { Menu } from "../../widgets/Menu.jsx";
import { change, fieldOf } from "./changes.js";
import { Chosen, Details, InLanguages, languageName } from "./Fields.jsx";
import { mergeSenses } from "./forms.jsx";
import { times } from "./Headword.jsx";
import { InPlace } from "./InPlace.jsx";
import { linkToSentence, Occurrences } from "./Occurrences.jsx";
import { addedLanguages, opened, touched } from "./shown.js";

/** @typedef {{article: import("./shown.js").Article, sense: import("./shown.js").Sense}} Props */

/** @param {Props & {at: number}} props */
export function Sense({ article, sense, at }) {
  const entry = article.row.key;
  const { name, number, glosses, definitions, note, examples } = sense;
  const own = Object.keys({ ...glosses, ...definitions });
  const tags = [
    ...new Set([...article.gloss_languages, ...own, ...Object.keys(addedLanguages.value)]),
  ];
  const like = article.senses[sense.like ?? -1];
  const touch = () => {
    touched.value = name;
  };
  return (
    <li
      class={`sense${number.includes(".") ? " subsense" : ""}`}
      aria-label={`Sense ${number}`}
      onFocusIn={touch}
      onPointerDown={touch}
    >
      <span class="number">{number}</span>
      <div class="body">
        <div class="meaning">
          <Chosen action="word-class" label="Class" value={sense.word_class} />
          <div class="languages">
            {tags
              .filter((tag) => mayEdit.value || own.includes(tag))
              .map((lang) => (
                <Meaning key={lang} {...{ article, sense, lang }} isNamed={tags.length > 1} />
              ))}
          </div>
          <span class="times quiet">{times(sense.count)}</span>
          {mayEdit.value && (
            <Menu label={`Menu of sense ${number}`} class="more" ids={idsIn("This sense")}>
              ⋯
            </Menu>
          )}
        </div>
        {like && (
          <p class="banner flagged">
            <span>
              This may be a typo for “<Gloss text={like.gloss} />
              ”.
            </span>
            {mayEdit.value && (
              <Button
                class="button small"
                label="Merge them…"
                onClick={() => mergeSenses(entry, sense, like)}
              />
            )}
          </p>
        )}
        {(Object.keys(note).length > 0 || opened.value.includes(`note ${name}`)) && (
          <p class="note">
            <span class="quiet">Note</span>{" "}
            <InLanguages
              article={article}
              label="Note on the sense"
              hint="note"
              texts={note}
              where={{ field: "note", sense: name }}
            />
          </p>
        )}
        <Details details={sense.details} />
        {examples.map((_, example) => (
          <Example key={example} {...{ article, sense, example }} />
        ))}
        {sense.count > 0 && <Occurrences of={{ entry, sense: at }} {...{ entry, sense }} />}
      </div>
    </li>
  );
}

/** @param {Props & {lang: string, isNamed: boolean}} props */
function Meaning({ article, sense, lang, isNamed }) {
  const language = languageName(article, lang);
  /** @param {string} label @param {"glosses" | "definitions"} field */
  const text = (label, field) => (
    <InPlace
      class={field}
      hint={label.toLowerCase()}
      value={sense[field][lang] ?? ""}
      {...fieldOf(article.row.key, `${label} in ${language}`, { field, lang, sense: sense.name })}
    />
  );
  return (
    <p>
      {isNamed && (
        <abbr class="tag" title={language}>
          {lang}
        </abbr>
      )}
      {text("Gloss", "glosses")} {text("Definition", "definitions")}
    </p>
  );
}

/** @param {Props & {example: number}} props */
function Example({ article, sense, example }) {
  const { forms = {}, translations = {}, reference, sentence } = sense.examples[example] ?? {};
  const where = { sense: sense.name, example };
  const remove = () => change({ op: "delete_example", entry: article.row.key, ...where });
  return (
    <div class="example">
      <span class="listen">
        {sentence?.has_sound && <PlayButton file={sentence.file} igt={sentence.igt} />}
      </span>
      <div>
        <p class="forms">
          <InLanguages
            article={article}
            label="Example"
            hint="sentence"
            texts={forms}
            where={{ ...where, field: "forms" }}
          />
        </p>
        <p>
          <InLanguages
            article={article}
            class="translation"
            label="Translation"
            hint="translation"
            texts={translations}
            where={{ ...where, field: "translations" }}
          />
        </p>
      </div>
      <span class="source">
        {sentence ? (
          <a class="truncate" href={linkToSentence(sentence)}>
            {reference || sentence.file}
          </a>
        ) : (
          <bdi class="quiet truncate" title={reference}>
            {reference}
          </bdi>
        )}
        {mayEdit.value && (
          <Button class="link" label="Remove" aria-label="Remove the example" onClick={remove} />
        )}
      </span>
    </div>
  );
}
