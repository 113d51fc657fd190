// The rating of the IGT on screen: three buttons, and the reason and comment if it has them.

import { useState } from "preact/hooks";
import { get } from "../../server/http.js";
import { filter } from "../../state/list.js";
import { allSent, send } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { RATINGS } from "../../text/names.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { holdKeys } from "../../widgets/held-keys.js";
import { notice, showError } from "../../widgets/messages.js";
import "./review.css";

/** @import {Igt} from "../../state/igt.js" */

export const CHOICES = ["good", "unsure", "bad"];

const REASONS = [
  "Not an IGT",
  "Corrupted text",
  "Lines are missing",
  "Glosses do not match",
  "Wrong language",
  "Wrong translation",
  "Wrong structure",
];

/** Rate, and go on to the next IGT that the list shows and nobody has rated. @param {Igt} igt @param {object} rating */
export function rate({ file, key }, rating) {
  async function rateAndGoOn() {
    if (!(await allSent())) return;
    const wanted = JSON.stringify({ ...filter.peek(), rating: filter.peek().rating || "none" });
    const asked = get("neighbour", { file, igt: key, filter: wanted, around: 1 });
    const next = await asked.then(({ igt }) => igt).catch(() => undefined);
    // Going on does not wait for the rating, which would first draw this IGT once more.
    const body = { command: { op: "rate", igt: key, ...rating } };
    const rated = send({ file, route: "command", body, stay: true });
    if (next && route.peek().igt === key) go({ ...route.peek(), igt: next });
    if (next === null && (await rated)) {
      notice.value = { text: `${notice.peek()?.text} No other is left to review.`, action: "undo" };
    }
  }
  holdKeys(rateAndGoOn().catch(showError));
}

/** @param {Igt} igt */
export const openRating = (igt) => openDialog(<RatingForm igt={igt} />);

/** @param {{igt: Igt}} props */
function RatingForm({ igt }) {
  const [value = "unsure", former = "", said = ""] = igt.view.rating ?? [];
  const [rating, setRating] = useState(value);
  const [reason, setReason] = useState(former);
  const [comment, setComment] = useState(said);
  const choices = Object.fromEntries(CHOICES.map((choice) => [choice, RATINGS[choice] ?? ""]));
  const reasons = Object.fromEntries(
    ["", former, ...REASONS].map((text) => [text, text || "None"]),
  );
  return (
    <Form
      title={`Rate ${igt.key}`}
      verb="Rate and go on"
      submit={() => rate(igt, { rating, reason, comment })}
    >
      <Select label="Rating" options={choices} value={rating} onChange={setRating} />
      <Select label="Reason" options={reasons} value={reason} onChange={setReason} />
      <Field label="Comment" value={comment} onChange={setComment} />
    </Form>
  );
}

/** @param {{igt: Igt}} props */
export function RatingButtons({ igt }) {
  return (
    <span class="buttons">
      {CHOICES.map((choice) => (
        <ActionButton
          key={choice}
          id={`rate-${choice}`}
          class={`button${igt.view.rating?.[0] === choice ? ` rated ${choice}` : ""}`}
          label={RATINGS[choice]}
        />
      ))}
    </span>
  );
}

/** @param {{igt: Igt}} props */
export function RatingNote({ igt }) {
  if (!igt.view.rating) return null;
  const [value, reason, comment, author] = igt.view.rating;
  return (
    <p class="buttons rating-note">
      <span>
        {[`Rated ${value}${author && ` by ${author}`}`, reason, comment]
          .filter(Boolean)
          .join(" · ")}
      </span>
      <ActionButton
        id="rate"
        class="link"
        label={reason || comment ? "Change" : "Add a reason or a comment"}
      />
      <ActionButton id="unrate" class="link" />
    </p>
  );
}
