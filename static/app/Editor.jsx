// The editor's panel: one IGT, or the reason why there is none.

import { useLayoutEffect } from "preact/hooks";
import { Banners } from "../features/files/Banners.jsx";
import { History } from "../features/history/History.jsx";
import { Damage } from "../features/igts/IllFormedIgt.jsx";
import { openImport } from "../features/import/Import.jsx";
import { RatingButtons, RatingNote } from "../features/review/Rating.jsx";
import { LineCounts, SourceLines } from "../features/source-lines/SourceLines.jsx";
import { StructureSection } from "../features/structure/StructureSection.jsx";
import { SuggestionNote } from "../features/suggestions/SuggestionNote.jsx";
import { Echoes, FocusKeeper } from "../interlinear/focus.js";
import { Interlinear } from "../interlinear/Interlinear.jsx";
import { Peers } from "../interlinear/Peers.jsx";
import { Problems } from "../interlinear/ProblemList.jsx";
import { Section } from "../interlinear/Section.jsx";
import { online } from "../server/live.js";
import { currentFile, files } from "../state/files.js";
import { shown } from "../state/igt-cache.js";
import { route } from "../state/route.js";
import { unopenable } from "../state/session.js";
import { count } from "../text/wording.js";
import { ActionButton } from "../widgets/ActionButton.jsx";
import { idsIn } from "../widgets/actions.js";
import { Menu } from "../widgets/Menu.jsx";
import { Notice } from "../widgets/Notice.jsx";
import { VIEWS } from "./views.jsx";

export function Editor() {
  const file = currentFile.value;
  const igt = file && shown.value?.igt;
  const View = file?.count && VIEWS[route.value.view ?? ""]?.[1];
  return (
    <main class="editor" tabIndex={-1}>
      <FromTheTop key={`${file?.name}\n${View ? route.value.view : `\n${route.value.igt}`}`} />
      <Banners />
      {View ? (
        <View key={file.name} file={file} />
      ) : igt ? (
        <Sheet key={`${igt.file}\n${igt.key}`} igt={igt} />
      ) : (
        <Nothing />
      )}
      <Notice />
    </main>
  );
}

/** It stands first, so that what follows may scroll on to a cell. */
function FromTheTop() {
  useLayoutEffect(() => {
    const main = document.querySelector("main");
    main?.scrollTo(0, 0);
    if (document.activeElement === document.body) main?.focus(); // so that keys scroll it
  }, []);
  return null;
}

/** @param {{igt: import("../state/igt.js").Igt}} props */
function Sheet({ igt }) {
  const { tiers, blocks, problems, caption, damage } = igt.view;
  const lines = tiers.filter((tier) => tier.role === "lines");
  return (
    <article class="sheet" data-igt={igt.key}>
      <header class="sheet-head">
        <h1>{igt.key}</h1>
        <span class="quiet caption">{caption}</span>
        <Peers file={igt.file} igt={igt.key} />
        <div class="buttons">
          {!damage && <RatingButtons igt={igt} />}
          <Menu label="Enrich" ids={idsIn("Enrich")} />
          <Menu label="This IGT" ids={idsIn("IGTs")} />
        </div>
      </header>
      <RatingNote igt={igt} />
      <Damage igt={igt} />
      {lines.length > 0 && (
        <Section
          title="Source lines"
          memory={blocks.length ? "lines" : "lines alone"}
          shut={blocks.length > 0}
          note={
            <>
              {lines.map((tier) => tier.state).join(" · ")} <LineCounts igt={igt} />
            </>
          }
        >
          <SourceLines igt={igt} tiers={lines} />
        </Section>
      )}
      {!damage && (
        <Section
          title="Interlinear"
          tools={
            <>
              <SuggestionNote igt={igt} />
              <ActionButton id="add-tier" class="link">
                + Add tier
              </ActionButton>
            </>
          }
        >
          <Interlinear igt={igt} />
          {!blocks.length && (
            <p class="buttons quiet">
              There are no rows yet.{" "}
              {lines.length ? (
                <ActionButton id="enrich-all" class="button small">
                  Build them from the lines
                </ActionButton>
              ) : (
                "Add a tier to begin."
              )}
            </p>
          )}
        </Section>
      )}
      {igt.view.picture.structures.length > 0 && <StructureSection igt={igt} />}
      {problems.length > 0 && !damage && (
        <Section title="Needs a look" note={count(problems.length, "place")}>
          <Problems igt={igt} problems={problems} />
        </Section>
      )}
      <Section title="History" shut>
        <History igt={igt} />
      </Section>
      <Echoes igt={igt} />
      <FocusKeeper igt={igt} />
    </article>
  );
}

function Nothing() {
  const file = currentFile.value;
  const source = unopenable.value?.isForeign && route.value.file;
  useLayoutEffect(() => {
    if (source) openImport({ source });
  }, [source]);
  const failure = unopenable.value?.message ?? shown.value?.failure;
  if (failure && source) {
    return (
      <Empty title={failure} advice="Importing makes a Xigt file of it, and leaves it as it is.">
        <button type="button" class="button primary" onClick={() => openImport({ source })}>
          Import…
        </button>
      </Empty>
    );
  }
  if (failure) return <Empty title={failure} advice="Choose another at the left." />;
  if (!online.value) {
    return <Empty title="The server cannot be reached." advice="This page goes on trying." />;
  }
  if (file?.count === 0)
    return (
      <Empty title="This file has no IGTs." advice="Add one, and type its sentence.">
        <ActionButton id="new-igt" primary />
      </Empty>
    );
  if (!files.value || route.value.igt) return null;
  return (
    <Empty title="No file is open." advice="Open one at the left, drop one here, or begin anew.">
      <ActionButton id="new-file" primary />
      <ActionButton id="upload" />
      <ActionButton id="paste" />
    </Empty>
  );
}

/** @param {{title: string, advice: string, children?: import("preact").ComponentChildren}} props */
export function Empty({ title, advice, children }) {
  return (
    <div class="empty">
      <h1>{title}</h1>
      <p>{advice}</p>
      <div class="buttons">{children}</div>
    </div>
  );
}
