export const MESSAGES = {
  editor: 'Cell value',
  saved: 'Saved',
  checked: 'Checked',
  unchecked: 'Not checked',
  undone: 'Undone',
  redone: 'Redone',
  readOnly: 'This cell is read-only.',
  notEditable: 'The source has no setCell, so it cannot be edited.',
  cellGone: 'This cell is no longer in the matrix.',
  invalidValue: (text: string, example: string) =>
    `“${text}” does not fit here. Enter a value like ${example}.`,
  notAChoice: (text: string, choices: string) => `“${text}” is not one of the choices: ${choices}`,
  choiceNeeded: (choices: string) => `This cell needs one of the choices: ${choices}`,
  editLimit: (limit: string) => `At most ${limit} cells can be changed at once.`,
};
