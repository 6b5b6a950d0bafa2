/** The one answer that the fake model gives and the driver expects. */
export const WORDS = Array.from({ length: 100 }, (_, index) => `word${index} `);
export const ANSWER = WORDS.join('');
