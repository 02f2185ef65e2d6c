// What the page keeps over a reload. Each tab has its own, so two tabs never overwrite each other's settings.
define([], function () {
  const PREFIX = "clockPage.";
  const readers = new Map();

  /** Undefined if there is none, or if storage is blocked. What comes back can be any JSON, so the caller checks it. */
  function recall(name) {
    try {
      return JSON.parse(sessionStorage.getItem(PREFIX + name)) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Answers whether the value is kept, which it is not when storage is blocked or full. */
  function store(name, value) {
    try {
      // If the new value does not fit, the old one must not come back in its place.
      sessionStorage.removeItem(PREFIX + name);
      if (value !== undefined) sessionStorage.setItem(PREFIX + name, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }

  /** Stores what `read` gives whenever the page is left. */
  const keep = (name, read) => void readers.set(name, read);

  /** Forgets everything, and keeps nothing more of this visit. */
  function forget() {
    readers.clear();
    try {
      for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key);
    } catch {
      // Blocked storage holds nothing.
    }
  }

  const storeAll = () => readers.forEach((read, name) => store(name, read()));
  addEventListener("pagehide", storeAll);
  // A phone can discard a hidden tab without another event.
  document.addEventListener("visibilitychange", () => document.hidden && storeAll());

  return { recall, store, keep, forget };
});
