/** Undoes a subscription. Dojo's `own()` and both ArcGIS APIs use this shape. */
export interface Handle {
  remove(): void;
}

export const removeAll = (...handles: (Handle | false | undefined)[]): Handle => ({
  remove: () => handles.splice(0).forEach((handle) => handle && handle.remove()),
});
