// Keeps the site working offline. xtask/src/offline.rs puts RELEASE in front of this file.
/* global RELEASE */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PATIENCE_MILLISECONDS = 4000;
// Several copies of Hushpick may share a host, each under its own path.
const OWN_CACHES = `hushpick ${worker.registration.scope} `;
const CACHE = OWN_CACHES + RELEASE.version;
// An entry in a replaced release's cache: the ids of the tabs that may still be running it.
const OPEN_TABS = "open-tabs";

/** @type {(url: string) => string} */
const nameOf = (url) => url.slice(worker.registration.scope.length).split(/[?#]/)[0];
/** @type {(name: string) => string | undefined} */
const moduleOf = (name) => /^(hushpick-[\w-]+)-[0-9a-f]{16}\.(js|wasm)$/.exec(name)?.[1];
/** @type {(name: string) => Request} */
const checked = (name) => new Request(name, { integrity: RELEASE.files[name].integrity });

const otherReleases = async () => (await caches.keys()).filter((name) => name.startsWith(OWN_CACHES) && name !== CACHE);

async function openTabs() {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  return tabs.filter(({ url }) => url.startsWith(worker.registration.scope)).map(({ id }) => id);
}

async function modulesUsedBefore() {
  const stored = await Promise.all((await otherReleases()).map(async (name) => (await caches.open(name)).keys()));
  return stored.flat().map(({ url }) => moduleOf(nameOf(url)));
}

/** Stores the whole release or none of it, leaving out the optional modules that were never used. */
async function store() {
  const page = await fetch("./", { cache: "no-cache" });
  // A host may alter HTML, so the page is known by the files that it names, not by a digest.
  const text = await page.clone().text();
  const files = Object.entries(RELEASE.files);
  if (!files.every(([name]) => text.includes(name))) throw new Error("a deploy is under way");
  const used = await modulesUsedBefore();
  const cache = await caches.open(CACHE);
  // A rollback brings back a release that was marked as replaced.
  await cache.delete(OPEN_TABS);
  await cache.addAll(
    files.filter(([, file]) => file.always || used.includes(file.module)).map(([name]) => checked(name)),
  );
  await cache.put("./", page);
  await worker.skipWaiting();
}

/** The host no longer has a replaced release's files, so they stay until the tabs of its time are gone. */
async function takeOver() {
  const tabs = JSON.stringify(await openTabs());
  for (const name of await otherReleases()) {
    const cache = await caches.open(name);
    // Full storage must not stop the new release.
    if (!(await cache.match(OPEN_TABS))) await cache.put(OPEN_TABS, new Response(tabs)).catch(() => {});
  }
  await worker.clients.claim();
  await forgetUnusedReleases();
}

async function forgetUnusedReleases() {
  const open = await openTabs();
  for (const cacheName of await otherReleases()) {
    // A release with no such entry is a newer one, being stored.
    /** @type {string[] | undefined} */
    const users = await (await caches.match(OPEN_TABS, { cacheName }))?.json();
    if (users && !users.some((id) => open.includes(id))) await caches.delete(cacheName);
  }
}

/** The host's page if it answers, so that a redeploy shows at once.
 * @param {Request} request */
async function freshPage(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  const stored = await caches.match("./", { cacheName: CACHE });
  if (!stored) return fresh;
  /** @type {Promise<Response>} */
  const tooSlow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, stored));
  return Promise.race([
    fresh.then(
      (page) => (page.status < 500 ? page : stored),
      () => stored,
    ),
    tooSlow,
  ]);
}

/** A file of any release. Its name holds its digest, so any stored copy is the right one.
 * @param {FetchEvent} event
 * @param {string} name */
async function code(event, name) {
  const stored = await caches.match(name);
  if (stored) return stored;
  const response = await fetch(event.request);
  if (response.ok && Object.hasOwn(RELEASE.files, name)) event.waitUntil(keep(name, response.clone()));
  return response;
}

/** @param {string} name
 * @param {Response} response */
async function keep(name, response) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()));
  if (`sha256-${btoa(String.fromCharCode(...digest))}` === RELEASE.files[name].integrity) {
    await (await caches.open(CACHE)).put(name, response);
  }
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const name = nameOf(event.request.url);
  if (event.request.mode === "navigate" && ["", "index.html"].includes(name)) {
    event.respondWith(freshPage(event.request));
  } else if (moduleOf(name)) {
    event.respondWith(code(event, name));
    // By now a reloaded tab's former self is gone.
    event.waitUntil(forgetUnusedReleases());
  }
});
