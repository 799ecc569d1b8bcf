export interface Piece {
  readonly text: string;
  /** Its name in the glossary. */
  readonly term?: string;
}

/** Splits a lesson's text at `[[term]]` and `[[term|the words shown]]`. */
export const piecesOf = (text: string): Piece[] =>
  text.split(/\[\[(.+?)\]\]/).map((piece, index) => {
    if (index % 2 === 0) return { text: piece };
    const [term, shown = term!] = piece.split('|');
    return { text: shown, term };
  });
