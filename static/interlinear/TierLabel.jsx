// The name of a tier beside its row. Pressing it shows the tier in the inspector.

import { worst } from "../state/igt.js";
import { go, route } from "../state/route.js";
import { selection } from "../state/selection.js";
import { inspectorOpen } from "../state/settings.js";
import { useDerived } from "../widgets/hooks.js";

/** @param {string} tier */
export function inspectTier(tier) {
  selection.value = { tier };
  inspectorOpen.value = true;
}

/** @param {{igt: import("../state/igt.js").Igt, tier: import("../server/types.js").Tier, repeated?: boolean}} props */
export function TierLabel({ igt, tier, repeated = false }) {
  const isSelected = useDerived(() => {
    const { item, target, tier: key } = selection.value;
    return (key === tier.key && !item && !target && route.value.igt === igt.key) || undefined;
  }, [tier.key, igt.key]);
  if (repeated) {
    return (
      <span class="tier-label" aria-hidden="true">
        {tier.label}
      </span>
    );
  }
  const problems = igt.problems.get(null)?.filter((problem) => problem.tier === tier.key) ?? [];
  return (
    <button
      type="button"
      class="tier-label"
      title={`${tier.label} (tier ${tier.key})`}
      data-row={tier.key}
      aria-current={isSelected}
      data-state={worst(problems)}
      onClick={() => {
        go({ ...route.peek(), igt: igt.key }, { replace: true });
        inspectTier(tier.key);
      }}
    >
      {tier.label}
    </button>
  );
}
