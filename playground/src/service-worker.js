/* global BUILD */

// Other sites may share the origin, and so the caches.
const prefix = `chartfold ${self.registration.scope} `;
const name = prefix + BUILD.version;

self.addEventListener('install', (event) => {
  event.waitUntil(caches.open(name).then((cache) => cache.addAll(BUILD.files)));
});

self.addEventListener('activate', (event) => {
  const isOld = (key) => key.startsWith(prefix) && key !== name;
  const dropOld = caches
    .keys()
    .then((keys) => Promise.all(keys.filter(isOld).map((key) => caches.delete(key))));
  event.waitUntil(dropOld.then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const kept = () => caches.match(request, { cacheName: name, ignoreSearch: true, ignoreVary: true });
  // The page is asked for first, so that a new release shows at once. Other files never change.
  event.respondWith(
    request.mode === 'navigate'
      ? fetch(request).catch(kept)
      : kept().then((response) => response ?? fetch(request)),
  );
});
