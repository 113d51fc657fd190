// The sign-in page.

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));
const failure = /** @type {HTMLElement} */ (document.querySelector("[role=alert]"));

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = JSON.stringify(Object.fromEntries(new FormData(form)));
  const response = await fetch("sign-in", { method: "POST", body }).catch(() => null);
  // The address still names the file and the IGT that the user came for.
  if (response?.ok) location.reload();
  else {
    failure.textContent =
      (await response?.json().catch(() => null))?.message ?? "The server cannot be reached.";
    failure.hidden = false;
  }
});

export {};
