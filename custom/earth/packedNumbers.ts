const BASE = 32;
/** The character codes of the digit 0. Neither run of 32 characters needs escaping in a string. */
const MORE_DIGITS = 40;
const LAST_DIGIT = 93;

/** Reads whole numbers that are written in base 32, the lowest digit first. The last digit of each has characters of its own. */
export function unpack(text: string): number[] {
  const numbers: number[] = [];
  let number = 0;
  let weight = 1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < LAST_DIGIT) {
      number += (code - MORE_DIGITS) * weight;
      weight *= BASE;
    } else {
      numbers.push(number + (code - LAST_DIGIT) * weight);
      number = 0;
      weight = 1;
    }
  }
  return numbers;
}

/** Differences are packed in the order 0, −1, 1, −2, 2 and so on. */
export const signed = (packed: number): number => (packed % 2 ? -(packed + 1) / 2 : packed / 2);
