// Who the server says that the user is.

import { computed, signal } from "@preact/signals";

export const me = signal({
  name: "",
  role: "administrator",
  is_demo: false,
  is_temporary: false,
  most_bytes: /** @type {number | null} */ (null),
});

export const mayEdit = computed(() => me.value.role !== "viewer");

export const isAdministrator = computed(() => me.value.role === "administrator");
