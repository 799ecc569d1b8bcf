function writeFragment(way: 'pushState' | 'replaceState', fragment: string): void {
  history[way](history.state, '', location.href.split('#')[0] + fragment);
}

/** Adds an entry to the browser's history, so that Back leaves it. */
export const pushFragment = (fragment: string): void => writeFragment('pushState', fragment);

export const replaceFragment = (fragment: string): void => writeFragment('replaceState', fragment);

export const clearFragment = (): void => replaceFragment('');
