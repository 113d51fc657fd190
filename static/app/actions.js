// Actions that move about, and that change how the editor looks and behaves.

import { isInspecting, toggleInspector } from "../features/inspector/shown.js";
import { chooseTagSet } from "../interlinear/Completions.jsx";
import { focusCell } from "../interlinear/navigation.js";
import { mend, mendEverywhere, visit } from "../interlinear/ProblemList.jsx";
import { get } from "../server/http.js";
import { aboutIgt } from "../state/action-context.js";
import { current } from "../state/igt-cache.js";
import { isFiltered, listQuery } from "../state/list.js";
import { go, route, showsIgt } from "../state/route.js";
import { selection, typing } from "../state/selection.js";
import { propagation, respelling } from "../state/settings.js";
import { register } from "../widgets/actions.js";
import { holdKeys } from "../widgets/held-keys.js";
import { complain, notice } from "../widgets/messages.js";
import { openPalette, openShortcuts } from "./Shortcuts.jsx";

/** @param {"next" | "previous"} direction */
async function step(direction) {
  const from = {
    ...listQuery.peek(),
    igt: route.peek().igt ?? "",
    ...(direction === "previous" && { back: 1 }),
  };
  const igt = isFiltered.peek()
    ? (await holdKeys(get("neighbour", from).catch(complain)))?.igt
    : current.value?.view[direction];
  if (!igt) return;
  if (!typing.peek()) notice.value = null;
  go({ ...route.value, igt, view: showsIgt.value ? route.value.view : undefined });
}

function nextProblem() {
  const igt = current.value;
  const problems = igt?.view.problems.filter((problem) => problem.tier) ?? [];
  const at = problems.findLastIndex(isSelected);
  const problem = problems[(at + 1) % problems.length];
  if (igt && problem) visit(igt, problem);
}

/** @param {import("../server/types.js").Problem} problem */
export function isSelected({ item, tier }) {
  const chosen = selection.value;
  return item ? item === chosen.item : !chosen.item && tier === chosen.tier;
}

function fixable() {
  const problems = current.value?.view.problems.filter((problem) => problem.fix) ?? [];
  return problems.find(isSelected);
}

/** @param {(problem: import("../server/types.js").Problem) => unknown} apply */
const onFixable = (apply) => () => [fixable()].map((problem) => problem && apply(problem));

// What takes the focus in each region, in the order in which F6 goes round.
/** @type {[string, string][]} */
const REGIONS = [
  [".interlinear", ".cell"],
  [".picture", ".end"],
  [".inspector", ".handle, input, button"],
  [".files", "[aria-current], a, button"],
  [".list", ".rows"],
];

/** @param {1 | -1} step */
function nextRegion(step) {
  const present = REGIONS.filter(([region, part]) =>
    document.querySelector(`${region} :is(${part})`),
  );
  const at = present.findIndex(([region]) => document.activeElement?.closest(region));
  const [region, part] = present.at((at + step) % present.length) ?? [];
  const parts = /** @type {HTMLElement[]} */ ([
    ...document.querySelectorAll(`${region} :is(${part})`),
  ]);
  const best = ["[data-tie=self]", "[data-tie]", ".handle", "[aria-current]", "*"].flatMap(
    (selector) => parts.filter((element) => element.matches(selector)),
  );
  if (best[0]) focusCell(best[0]);
}

register("Moving about", [
  {
    id: "next-igt",
    label: "Next IGT",
    keys: ["Alt+ArrowDown"],
    whyNot: aboutIgt("This is the last IGT."),
    when: () => current.value?.view.next,
    run: () => step("next"),
  },
  {
    id: "previous-igt",
    label: "Previous IGT",
    keys: ["Alt+ArrowUp"],
    whyNot: aboutIgt("This is the first IGT."),
    when: () => current.value?.view.previous,
    run: () => step("previous"),
  },
  {
    id: "next-problem",
    label: "Next place that needs a look",
    keys: ["F8"],
    whyNot: aboutIgt("Nothing in this IGT needs a look."),
    when: () => current.value?.view.problems.length,
    run: nextProblem,
  },
  {
    id: "fix",
    label: "Apply the fix that is offered here",
    keys: ["Mod+."],
    whyNot: aboutIgt("No fix is offered here."),
    when: fixable,
    run: onFixable(mend),
  },
  {
    id: "fix-everywhere",
    label: "Apply this kind of fix across the file",
    when: fixable,
    run: onFixable(mendEverywhere),
  },
  { id: "next-region", label: "Go to the next panel", keys: ["F6"], run: () => nextRegion(1) },
  {
    id: "previous-region",
    label: "Go to the previous panel",
    keys: ["Shift+F6"],
    run: () => nextRegion(-1),
  },
  { id: "palette", label: "Search, or run a command", keys: ["Mod+K"], run: openPalette },
  { id: "help", label: "List the shortcuts", keys: ["?", "F1"], run: openShortcuts },
  {
    id: "inspector",
    label: "Show or hide the inspector",
    keys: ["Mod+I"],
    when: () => showsIgt.value,
    isOn: () => isInspecting.value,
    run: toggleInspector,
  },
  {
    id: "propagation",
    label: "Turn propagation on or off",
    run: () => {
      propagation.value = !propagation.value;
    },
  },
  {
    id: "ask-respelling",
    label: "Ask again what a respelled morpheme means",
    when: () => respelling.value,
    run: () => {
      respelling.value = "";
    },
  },
  { id: "tag-set", label: "Choose a tag set…", run: chooseTagSet },
]);
