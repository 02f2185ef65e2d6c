/** The start of a text that has more than `most` characters, with an ellipsis. */
export function clip(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 1)];
  return characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
}
