/** Runs the app's code from one of ours, where an exception must not stop the other clocks. */
export function guarded(action: () => void): void {
  try {
    action();
  } catch (error) {
    console.error(error);
  }
}
