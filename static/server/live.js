// The socket on which the server announces changes.

import { signal } from "@preact/signals";
import { io } from "socket.io-client";

export const socket = io({
  path: `${location.pathname}socket.io`,
  transports: ["websocket", "polling"],
  tryAllTransports: true,
  reconnectionDelay: 250,
  reconnectionDelayMax: 2000,
  autoConnect: false,
});

export const online = signal(true);

socket.on("connect", () => {
  online.value = true;
});
for (const event of ["disconnect", "connect_error"]) {
  socket.on(event, () => {
    online.value = false;
  });
}
