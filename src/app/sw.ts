import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

// TypeScript cannot load a worker's types beside the DOM's, so the little that is used is declared here.
interface WorkerEvent extends Event {
  readonly data?: { readonly type?: string };
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

// The app has one page; other pages in its folder are not its to answer.
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));

// A tab that still runs an earlier version loads its lazy parts from here: the host no longer has them.
registerRoute(
  ({ url }) => url.href.startsWith(`${self.registration.scope}assets/`),
  async ({ request }) =>
    (await caches.match(request.url, { cacheName: precache.strategy.cacheName, ignoreVary: true })) ??
    fetch(request),
);

/** A page that has just loaded runs this version. If it is the only one, nothing needs an earlier version's files. */
async function deleteOutdatedFiles(event: WorkerEvent): Promise<void> {
  const pages = await self.clients.matchAll();
  // A later version keeps its files in the same cache.
  const { installing, waiting } = self.registration;
  if (pages.length <= 1 && !installing && !waiting) await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (event.data?.type === 'PAGE_LOADED') event.waitUntil(deleteOutdatedFiles(event));
});
