/** What is to be done when the test file has run. */
export const cleanUps = [];
