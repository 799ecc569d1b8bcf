import { useEffect, useState } from 'react';
import { writeLink } from '../../../io/homework/forms';
import { reportFailure } from '../../../state/messages';
import { appAddress } from './downloads';

type Linked = Parameters<typeof writeLink>[0];

/** The whole address for `parcel` (memoise it), or undefined while it is being packed. */
export function useLink(parcel: Linked): string | undefined {
  const [made, setMade] = useState<{ parcel: Linked; link: string }>();
  useEffect(() => {
    let isCurrent = true;
    writeLink(parcel).then(
      (fragment) => isCurrent && setMade({ parcel, link: appAddress() + fragment }),
      reportFailure,
    );
    return () => void (isCurrent = false);
  }, [parcel]);
  return made?.parcel === parcel ? made.link : undefined;
}
