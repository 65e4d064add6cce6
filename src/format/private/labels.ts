const LABEL = /^[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?$/;

/** Whether text is labels of letters, digits and inner hyphens, with points between them. */
export function hasLabels(text: string): boolean {
  return text.split(".").every((label) => LABEL.test(label));
}
