import { isTerm } from '../../core/glossary';
import { Term } from '../../ui/Term';
import { piecesOf } from './markup';

export const Prose = ({ children }: { children: string }) =>
  piecesOf(children).map(({ text, term }, index) =>
    term && isTerm(term) ? (
      <Term key={index} name={term}>
        {text}
      </Term>
    ) : (
      text
    ),
  );
