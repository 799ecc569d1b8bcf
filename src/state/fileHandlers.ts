/** Resolves to whether the file was of its kind, and has been dealt with. */
type FileHandler = (file: File) => Promise<boolean>;

const handlers: FileHandler[] = [];

/** For a file that comes through Open but is no plant, such as a backup. */
export const addFileHandler = (handler: FileHandler): void => void handlers.push(handler);

/** Offers each file to the handlers, and gives back those that none took. */
export async function unhandledFiles(files: readonly File[]): Promise<File[]> {
  const left = new Set(files);
  for (const handle of handlers) for (const file of left) if (await handle(file)) left.delete(file);
  return [...left];
}

/** The page's one file input, so that another control can ask for files through it. */
export const OPEN_INPUT_ID = 'open-files';
