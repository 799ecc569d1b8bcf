import { useEffect, useState } from 'react';
import { writeLink } from '../../../io/homework/forms';
import { reportFailure } from '../../../state/messages';
import { appAddress } from './downloads';

type Linked = Parameters<typeof writeLink>[0];

/** The whole address for `item` (memoise it), or undefined while it is being packed. */
export function useLink(item: Linked): string | undefined {
  const [made, setMade] = useState<{ item: Linked; link: string }>();
  useEffect(() => {
    let isCurrent = true;
    writeLink(item).then(
      (fragment) => isCurrent && setMade({ item, link: appAddress() + fragment }),
      reportFailure,
    );
    return () => void (isCurrent = false);
  }, [item]);
  return made?.item === item ? made.link : undefined;
}
