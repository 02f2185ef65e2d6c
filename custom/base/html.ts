/** Text for a popup of either API, which reads it as HTML and fills in what stands in braces. */
export const asHtml = (text: string): string =>
  text.replace(/[&<>"'{}$]/g, (character) => `&#${character.charCodeAt(0)};`);
