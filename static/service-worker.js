// Keeps the site working offline. scripts/lib/package-site.js puts RELEASE in front of this file.
/* global RELEASE */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PATIENCE_MILLISECONDS = 4000;
// Several copies of Hushpick may share a host, each under its own path.
const OWN_CACHES = `hushpick ${worker.registration.scope} `;
const CACHE = OWN_CACHES + RELEASE.version;

/** Stores the whole release or none of it. */
async function store() {
  const cache = await caches.open(CACHE);
  const page = await fetch("./", { cache: "no-cache" });
  // A host may alter HTML, so the page is known by the files that it names, not by a digest.
  const text = await page.clone().text();
  if (!Object.keys(RELEASE.files).every((name) => text.includes(name))) throw new Error("a deploy is under way");
  await cache.addAll(Object.entries(RELEASE.files).map(([name, integrity]) => new Request(name, { integrity })));
  await cache.put("./", page);
  await worker.skipWaiting();
}

async function forgetOlderReleases() {
  const older = (await caches.keys()).filter((name) => name.startsWith(OWN_CACHES) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The host's page if it answers, so that a redeploy shows at once.
 * @param {Request} request */
async function freshPage(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  const stored = await caches.match("./", { cacheName: CACHE });
  if (!stored) return fresh;
  /** @type {Promise<Response>} */
  const tooSlow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, stored));
  return Promise.race([fresh.then((page) => (page.status < 500 ? page : stored), () => stored), tooSlow]);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(forgetOlderReleases()));
worker.addEventListener("fetch", (event) => {
  const name = event.request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (event.request.mode === "navigate" && ["", "index.html"].includes(name)) {
    event.respondWith(freshPage(event.request));
  } else if (Object.hasOwn(RELEASE.files, name)) {
    event.respondWith(caches.match(name, { cacheName: CACHE }).then((stored) => stored ?? fetch(event.request)));
  }
});
