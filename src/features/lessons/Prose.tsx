import { isTerm } from '../../core/glossary';
import { Term } from '../../widgets/Term';
import { knownPiecesOf } from './markup';

/** Keeps a sum, or a machine or part and its name, on one line. */
const unbroken = (text: string) =>
  text.replace(/(?<=\d|\d [+−×÷]) (?=[+−×÷] \d|\d)|(?<=\b[Mm]achine|\b[Pp]art) (?=[\dA-Z]\b)/g, '\u00a0');

export const Prose = ({ children }: { children: string }) =>
  knownPiecesOf(unbroken(children)).map(({ text, term }, index) =>
    term && isTerm(term) ? (
      <Term key={index} name={term}>
        {text}
      </Term>
    ) : (
      text
    ),
  );
