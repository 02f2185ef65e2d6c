// Real input for a TimeScrubber.

/** Drags the slider's handle to a fraction of the track, counted from the left. */
export async function dragTo(scrubber, fraction, beforeRelease) {
  const handle = scrubber.slider.focusNode.getBoundingClientRect();
  const track = scrubber.slider.sliderBarContainer.getBoundingClientRect();
  const y = handle.top + handle.height / 2;
  await drive("mouse.move", handle.left + handle.width / 2, y);
  await drive("mouse.down");
  await drive("mouse.move", Math.round(track.left + track.width * fraction), y, { steps: 3 });
  try {
    await beforeRelease?.();
  } finally {
    await drive("mouse.up");
  }
}

export function click(node) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return drive("mouse.click", left + width / 2, top + height / 2);
}

/** Types over a box's text, then presses `key`. */
export async function typeIn(box, text, key = "Enter") {
  box.focusNode.focus();
  box.focusNode.select();
  await drive("keyboard.type", text);
  if (key) await drive("keyboard.press", key);
}
