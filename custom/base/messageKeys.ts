// build/messageKeys.mjs writes these from the root bundles in nls/.
export type { BundleKeys } from "#generated/messageKeys";
