/** Gives a board places that have a `town`, as if it had looked them up. */
export const showWithTowns = (board, places) => board._showList({ places, faults: [] });
