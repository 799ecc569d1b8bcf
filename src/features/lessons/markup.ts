import { isTerm } from '../../core/glossary';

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

/** As `piecesOf`, but brackets that name no term, such as those of a matrix in a user's note, stay as typed. */
export const knownPiecesOf = (text: string): Piece[] =>
  text.split(/(\[\[.+?\]\])/).map((typed, index) => {
    const piece = index % 2 === 1 ? piecesOf(typed)[1] : undefined;
    return piece?.term && isTerm(piece.term) ? piece : { text: typed };
  });

export const plainText = (text: string): string =>
  knownPiecesOf(text)
    .map((piece) => piece.text)
    .join('');
