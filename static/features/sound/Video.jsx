// The picture of a video, in a small pane.

import { useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { stored } from "../../state/settings.js";
import { addressOf, loaded, media, position } from "./player.js";

export const showsVideo = stored("video", true);

const DRIFT_SECONDS = 0.15;

/** A video that is linked beside the sound that plays. */
export const otherVideo = () =>
  loaded.value?.among.found.find((own) => own.is_video && own !== loaded.value?.recording);

export function Video() {
  const other = otherVideo();
  if (!showsVideo.value) return null;
  if (loaded.value?.hasPicture) return <OwnPicture />;
  return other ? <SilentPicture key={other.id} recording={other} /> : null;
}

function OwnPicture() {
  const pane = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    pane.current?.append(Object.assign(media(), { hidden: false }));
    return () => document.body.append(Object.assign(media(), { hidden: true }));
  }, []);
  return <div ref={pane} class="video" />;
}

/** It keeps in step with the player. @param {{recording: import("./recordings.js").Recording}} props */
function SilentPicture({ recording }) {
  const video = useRef(/** @type {HTMLVideoElement | null} */ (null));
  const [isShown, setShown] = useState(false);
  function keepUp() {
    const [own, time] = [video.current, (position.peek() + recording.origin) / 1000];
    if (!own) return;
    const { paused, playbackRate } = media();
    own.playbackRate = playbackRate;
    if (paused) own.pause();
    else if (own.paused && time < own.duration) own.play().catch(() => null);
    const isBehind = Math.abs(own.currentTime - time) > (paused ? 0.01 : DRIFT_SECONDS);
    if (isBehind && (paused || !own.seeking)) own.currentTime = Math.max(0, time);
  }
  useSignalEffect(() => {
    position.value;
    keepUp();
  });
  useLayoutEffect(() => {
    media().addEventListener("pause", keepUp);
    return () => media().removeEventListener("pause", keepUp);
  }, []);
  return (
    <div class="video" hidden={!isShown}>
      <video
        ref={video}
        src={addressOf(recording)}
        muted
        playsInline
        preload="metadata"
        onLoadedMetadata={(event) => setShown(event.currentTarget.videoWidth > 0)}
      />
    </div>
  );
}
