/** A file's name without its folder and extension. */
export const plantNameOf = (file: string): string =>
  file.replace(/^.*[\\/]/, '').replace(/(\.cellwright)?\.\w{1,4}$/, '') || 'Untitled plant';
